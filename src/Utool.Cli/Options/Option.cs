namespace Utool.Cli.Options;

/// <summary>An option, declared once for the parser and for help.</summary>
/// <param name="Name">Without its dashes.</param>
/// <param name="Letter">The short form, or a blank.</param>
/// <param name="Value">What it takes: null for nothing, in brackets if it may be left out.</param>
/// <param name="Commands">Those that it belongs to; none if it stands in place of a command.</param>
/// <param name="Help">One line.</param>
/// <param name="IsClassic">
/// Java Utool takes these with any command, so here they are only a warning with a wrong one.
/// </param>
internal sealed record Option(
    string Name, char Letter, string? Value, Command Commands, string Help, bool IsClassic = false)
{
    public static readonly Option[] All =
    [
        new(
            "input-codec",
            'I',
            "NAME",
            Command.WithUsr,
            "the input format; by default from the extension, then the content",
            true),
        new("input-codec-options", ' ', "K=V,…", Command.WithUsr, "its options; utool -d lists them", true),
        new("repair", ' ', null, Command.WithUsr, "scope an MRS that has no reading by a best guess"),
        new("sentence", ' ', "TEXT", Command.WithUsr & ~Command.Batch, "the words that an MRS's spans refer to"),
        new(
            "output-codec",
            'O',
            "NAME",
            Command.Writing,
            "the output format; by default from -o, then the input format",
            true),
        new("output-codec-options", ' ', "K=V,…", Command.Writing, "its options", true),
        new("output", 'o', "FILE", Command.Writing, "write to this file; a failed run leaves it as it was", true),
        new("no-output", 'n', null, Command.Solve | Command.Convert, "compute everything, write nothing", true),
        new("display-statistics", 's', null, Command.WithUsr, "print classes, sizes and times to standard error", true),
        new("nochart", ' ', null, Command.Solvable, "only decide: no count, no chart size", true),
        new("dump-chart", ' ', null, Command.Solvable | Command.Solve, "print the chart to standard error", true),
        new("equivalences", 'e', "FILE", Command.Solving, "keep one of each class of equivalent readings", true),
        new("filter", 'f', "FILE", Command.Solving, "keep the weakest readings under these rules", true),
        new("general", ' ', null, Command.Solving, "also solve graphs that are not weakly normal or compactifiable"),
        new("limit", ' ', "N", Command.Choosing, "at most N readings", true),
        new("skip", ' ', "N", Command.Choosing, "start at reading N, counted from 0"),
        new("sample", ' ', "N", Command.Choosing, "N different readings, each equally likely"),
        new("seed", ' ', "S", Command.Choosing, "make the sample repeatable"),
        new("best", ' ', "N", Command.Choosing, "the N readings closest to surface order"),
        new("json", ' ', null, Command.Explain, "write JSON, for programs"),
        new("jobs", 'j', "N", Command.Batch, "threads; by default one per core"),
        new("port", 'p', "N", Command.Server | Command.Display, "the XML server's port; default 2802", true),
        new("host", ' ', "ADDRESS", Command.Server, "listen here; default: loopback only"),
        new("logging", 'l', "[FILE]", Command.Server, "log requests and replies, to standard error without FILE", true),
        new("warmup", ' ', null, Command.Server, "solve some graphs first", true),
        new("no-browser", ' ', null, Command.Server | Command.Display, "only print the workbench's address"),
        new(
            "timeout",
            ' ',
            "SECONDS",
            Command.Solving | Command.Server,
            "time for one USR; default: none, and 60 in the server"),
        new("idle-timeout", ' ', "SECONDS", Command.Server, "how long a client may be silent; default 30"),
        new("max-connections", ' ', "N", Command.Server, "clients at one time; default 512"),
        new(
            "max-input",
            ' ',
            "SIZE",
            Command.WithUsr | Command.Server,
            "of one USR or request; default 64M, and 16M in the server"),
        new("max-fragments", ' ', "N", Command.WithUsr | Command.Server, "of one graph; default 10000"),
        new(
            "max-memory",
            ' ',
            "SIZE",
            Command.WithUsr | Command.Server,
            "for one chart; default 512M, and 128M in the server"),
        new("display-codecs", 'd', null, Command.None, "list the codecs"),
        new("help-options", ' ', null, Command.None, "list all options"),
        new("version", ' ', null, Command.None, "print the version"),
        new("help", 'h', null, Command.None, "the same as the command help"),
    ];
}
