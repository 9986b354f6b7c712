namespace Utool.Server;

/// <summary>The commands, and what a server remembers from one request to the next.</summary>
internal sealed class Protocol(ServerOptions options)
{
    private static readonly Command[] Commands =
    [
        new("solvable", answer => answer.Solvable(),
            "Says whether the USR has a solved form, with their number and the size of the chart "
            + "unless nochart='true'."),
        new("solve", answer => answer.Solve(),
            "Like solvable, with a <solution> for each solved form in the output-codec. "
            + "Takes skip, limit, sample, seed and best."),
        new("count", answer => answer.Count(), "Gives the exact number of readings, without a chart for a net."),
        new("explain", answer => answer.Explain(),
            "Says why there is no reading, or which scopes are fixed and which are open."),
        new("check", answer => answer.Check(), "Lists all that is wrong with the USR, as a <finding> each."),
        new("convert", answer => answer.Convert(), "Writes the USR itself with the output-codec."),
        new("classify", answer => answer.Classify(), "Finds the classes of the USR's graph."),
        new("display", answer => answer.Display(), "Opens the USR in a tab of the workbench."),
        new("display-codecs", answer => answer.ListCodecs(), "Lists the codecs."),
        new("server", answer => answer.Done(), "Does nothing, since the server is running."),
        new("help", answer => answer.Help(), "Describes the commands, or the one named by the attribute on."),
        new("version", answer => answer.Version(), "Gives the server's version."),
    ];

    private readonly LastFile<Equivalences> equivalences = new("eliminate", "equations", Equivalences.Parse);
    private readonly LastFile<RewriteRules> rules = new("filter", "rules", RewriteRules.Parse);

    public ServerOptions Options => options;

    /// <summary>A line for the command of this name, or else for each.</summary>
    public static string Help(string? name) =>
        string.Concat((name is null ? Commands : [Named(name)]).Select(entry => $"{entry.Name}: {entry.Help}\n"));

    public static Action<Answer> ActionOf(string? command) => Named(command?.Trim().ToLowerInvariant() ?? "").Run;

    public Query QueryOf(Request request) => new()
    {
        General = request.Root.Flag("general"),
        Selection = request.Selection(),
        Equivalences = equivalences.Read(request.Root),
        Rules = rules.Read(request.Root),
    };

    private static Command Named(string name)
    {
        foreach (var command in Commands)
        {
            if (command.Name == name) return command;
        }
        string known = string.Join(", ", Commands.Select(command => command.Name));
        throw new UtoolException(ErrorCodes.UnknownCommand, $"there is no command '{name}'; there are {known}");
    }

    private sealed record Command(string Name, Action<Answer> Run, string Help);
}
