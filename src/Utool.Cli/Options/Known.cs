using static Utool.Cli.Options.Command;

namespace Utool.Cli.Options;

/// <summary>All options, in the order in which help lists them. To add one, add a field.</summary>
internal static class Known
{
    private static readonly List<Option> Declared = [];

    public static readonly TextOption InputCodec = Add(new TextOption(
        "input-codec", "NAME", WithUsr, "the input format; by default from the extension, then the content")
    { Letter = 'I', IsClassic = true });

    public static readonly TextOption InputCodecOptions = Add(new TextOption(
        "input-codec-options", "K=V,…", WithUsr, "its options; utool -d lists them")
    { IsClassic = true });

    public static readonly Flag Repair = Add(new Flag(
        "repair", WithUsr, "scope an MRS that has no reading by a best guess"));

    public static readonly TextOption Sentence = Add(new TextOption(
        "sentence", "TEXT", WithUsr & ~Batch, "the words that an MRS's spans refer to"));

    public static readonly TextOption OutputCodec = Add(new TextOption(
        "output-codec", "NAME", Writing, "the output format; by default from -o, then the input format")
    { Letter = 'O', IsClassic = true });

    public static readonly TextOption OutputCodecOptions = Add(new TextOption(
        "output-codec-options", "K=V,…", Writing, "its options")
    { IsClassic = true });

    public static readonly TextOption Output = Add(new TextOption(
        "output", "FILE", Writing, "write to this file; a failed run leaves it as it was")
    { Letter = 'o', IsClassic = true });

    public static readonly Flag NoOutput = Add(new Flag(
        "no-output", Solve | Command.Convert, "compute everything, write nothing")
    { Letter = 'n', IsClassic = true });

    public static readonly Flag Statistics = Add(new Flag(
        "display-statistics", WithUsr, "print classes, sizes and times to standard error")
    { Letter = 's', IsClassic = true });

    public static readonly Flag NoChart = Add(new Flag(
        "nochart", Solvable, "only decide: no count, no chart size")
    { IsClassic = true });

    public static readonly Flag DumpChart = Add(new Flag(
        "dump-chart", Solvable | Solve, "print the chart to standard error")
    { IsClassic = true });

    public static readonly TextOption Equivalences = Add(new TextOption(
        "equivalences", "FILE", Command.Solving, "keep one of each class of equivalent readings")
    { Letter = 'e', IsClassic = true });

    public static readonly TextOption Filter = Add(new TextOption(
        "filter", "FILE", Command.Solving, "keep the weakest readings under these rules")
    { Letter = 'f', IsClassic = true });

    public static readonly Flag General = Add(new Flag(
        "general", Command.Solving, "also solve graphs that are not weakly normal or compactifiable"));

    public static readonly TextOption Limit = Add(new TextOption(
        "limit", "N", Choosing, "at most N readings")
    { IsClassic = true });

    public static readonly TextOption Skip = Add(new TextOption(
        "skip", "N", Choosing, "start at reading N, counted from 0"));

    public static readonly TextOption Sample = Add(new TextOption(
        "sample", "N", Choosing, "N different readings, each equally likely"));

    public static readonly TextOption Seed = Add(new TextOption(
        "seed", "S", Choosing, "make the sample repeatable"));

    public static readonly TextOption Best = Add(new TextOption(
        "best", "N", Choosing, "the N readings closest to surface order"));

    public static readonly Flag Json = Add(new Flag(
        "json", Explain | Command.Check, "write JSON, for programs"));

    public static readonly Flag Check = Add(new Flag(
        "check", Batch, "add its findings to each row, and sum them up by cause"));

    public static readonly NumberOption Jobs = Add(new NumberOption(
        "jobs", 1, 1024, Batch, "threads; by default one per core")
    { Letter = 'j' });

    public static readonly NumberOption Port = Add(new NumberOption(
        "port", 0, ushort.MaxValue, Serving, "the XML server's port; default 2802")
    { Letter = 'p', IsClassic = true });

    public static readonly TextOption Host = Add(new TextOption(
        "host", "ADDRESS", Command.Server, "listen here; default: loopback only"));

    public static readonly TextOption Logging = Add(new TextOption(
        "logging", "[FILE]", Command.Server, "log requests and replies, to standard error without FILE")
    { Letter = 'l', IsClassic = true });

    public static readonly Flag WarmUp = Add(new Flag(
        "warmup", Command.Server, "solve some graphs first")
    { IsClassic = true });

    public static readonly Flag NoBrowser = Add(new Flag(
        "no-browser", Serving, "only print the workbench's address"));

    public static readonly TimeOption Timeout = Add(new TimeOption(
        "timeout", Limited & ~Display, "time for one USR; default: none, and 60 in the server"));

    public static readonly TimeOption IdleTimeout = Add(new TimeOption(
        "idle-timeout", Command.Server, "how long a client may be silent; default 30"));

    public static readonly NumberOption MaxConnections = Add(new NumberOption(
        "max-connections", 1, 1 << 20, Command.Server, "clients at one time; default 512"));

    public static readonly SizeOption MaxInput = Add(new SizeOption(
        "max-input", Limited, "of one USR or request; default 64M, and 16M in the server"));

    public static readonly NumberOption MaxFragments = Add(new NumberOption(
        "max-fragments", 1, int.MaxValue, Limited, "of one graph; default 10000"));

    public static readonly SizeOption MaxMemory = Add(new SizeOption(
        "max-memory", Limited, "for one chart; default 512M, and 128M in the server"));

    public static readonly Flag DisplayCodecs = Add(new Flag(
        "display-codecs", None, "list the codecs")
    { Letter = 'd' });

    public static readonly Flag HelpOptions = Add(new Flag(
        "help-options", None, "list all options"));

    public static readonly Flag Version = Add(new Flag(
        "version", None, "print the version"));

    public static readonly Flag Help = Add(new Flag(
        "help", None, "the same as the command help")
    { Letter = 'h' });

    public static List<Option> All => Declared;

    private static T Add<T>(T option)
        where T : Option
    {
        Declared.Add(option);
        return option;
    }
}
