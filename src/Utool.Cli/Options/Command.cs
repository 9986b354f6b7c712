namespace Utool.Cli.Options;

[Flags]
internal enum Command
{
    None = 0,
    Solvable = 1,
    Solve = 2,
    Count = 4,
    Convert = 8,
    Classify = 16,
    Explain = 32,
    Batch = 64,
    Server = 128,
    Display = 256,
    Help = 512,
    Pipe = 1024,
    Check = 2048,
    WithUsr = Solvable | Solve | Count | Convert | Classify | Explain | Check | Batch | Display,
    Limited = WithUsr | Server,
    Serving = Server | Display,
    Solving = Solvable | Solve | Count | Explain | Batch,
    Choosing = Solve | Count | Batch,
    Writing = Solve | Convert | Batch,
}

/// <summary>A command as users see it.</summary>
internal sealed record CommandInfo(Command Command, string Name, string Operands, string Summary, string Details)
{
    public static readonly CommandInfo[] All =
    [
        new(
            Command.Solvable,
            "solvable",
            "USR",
            "say whether there is a reading",
            "Exits with 1 if there is one, and with 0 if not."),
        new(
            Command.Solve,
            "solve",
            "USR",
            "write the readings",
            "Streams them, in the same order on every run. An unsolvable USR gives an empty list."),
        new(
            Command.Count,
            "count",
            "USR",
            "print the exact number of readings",
            "With --skip, --limit, --sample or --best, the number that solve would write."),
        new(
            Command.Convert,
            "convert",
            "USR",
            "write the USR itself in another format",
            "An MRS that is no net can be written only as an MRS or a picture."),
        new(
            Command.Classify,
            "classify",
            "USR",
            "find the graph's classes",
            "Exits with their sum: 1 weakly normal, 2 normal, 4 compact, 8 compactifiable,\n"
            + "16 hypernormally connected, 32 leaf-labelled."),
        new(
            Command.Explain,
            "explain",
            "USR",
            "say why there is no reading, or which scopes are open",
            "Names predicates, handles and character spans, and lists no readings."),
        new(
            Command.Check,
            "check",
            "USR",
            "list all that is wrong with an MRS",
            "Gives each finding with its place and its repair. Exits with 1 if there is one, and with 0 if not."),
        new(
            Command.Batch,
            "batch",
            "PATH...",
            "write one JSON line per item of a corpus",
            "Reads files of MRSs, ACE's output, folders, [incr tsdb()] profiles, gzip files and -.\n"
            + "With --limit, --sample or --best, each row holds readings, as formulas unless -O is given."),
        new(
            Command.Server,
            "server",
            "",
            "serve the XML protocol until stopped",
            "Ctrl-C and SIGTERM give running replies five seconds to finish."),
        new(
            Command.Pipe,
            "pipe",
            "",
            "answer another program's requests, in JSON Lines",
            """Each line of standard input gets one line in reply. Try {"op":"count","path":"ex:every-dog.mrs"}"""),
        new(
            Command.Display,
            "display",
            "[USR]",
            "open the workbench in the browser",
            "Runs until File/Quit, or until its last page is closed."),
        new(
            Command.Help,
            "help",
            "[COMMAND | examples]",
            "describe a command, or list the bundled examples",
            "Use a bundled example as ex:NAME wherever a file is expected."),
    ];

    public static CommandInfo? Find(string name)
    {
        foreach (var command in All)
        {
            if (command.Name == name) return command;
        }
        return null;
    }

    public static CommandInfo Named(string name) =>
        Find(name)
        ?? throw new UtoolException(
            ErrorCodes.UnknownCommand,
            $"there is no command '{name}'; there are {string.Join(", ", All.Select(command => command.Name))}");
}
