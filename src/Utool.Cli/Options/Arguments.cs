namespace Utool.Cli.Options;

/// <summary>A command with its operands and options, as <see cref="ArgumentParser"/> found them.</summary>
/// <param name="command">Null if none was given.</param>
/// <param name="operands">The words that are neither the command nor options.</param>
/// <param name="given">The options in their order, each with its text, which is empty if it has no value.</param>
internal sealed class Arguments(CommandInfo? command, IReadOnlyList<string> operands, List<GivenOption> given)
{
    public CommandInfo? Command => command;

    public IReadOnlyList<string> Operands => operands;

    /// <summary>Null if the option was not given.</summary>
    public string? this[TextOption option] => TextOf(option);

    public int? this[NumberOption option] => TextOf(option) is { } text ? option.Parse(text) : null;

    public TimeSpan? this[TimeOption option] => TextOf(option) is { } text ? option.Parse(text) : null;

    public long? this[SizeOption option] => TextOf(option) is { } text ? option.Parse(text) : null;

    public static UtoolException Error(string reason) => new(ErrorCodes.BadOption, reason);

    public bool Has(Option option) => TextOf(option) is not null;

    /// <summary>Refuses options that do not belong to the command, or warns of them and forgets them.</summary>
    public void CheckOptions(Action<string> warn)
    {
        foreach (var option in Known.All)
        {
            if (option.BelongsTo(command!.Command) || !Has(option)) continue;
            if (!option.IsClassic)
                throw Error($"--{option.Name} does not go with {command.Name}; see utool help {command.Name}");
            warn($"{command.Name} ignores --{option.Name}");
            given.RemoveAll(entry => entry.Option == option);
        }
    }

    /// <summary>If an option is given twice, the last holds.</summary>
    private string? TextOf(Option option)
    {
        for (int i = given.Count - 1; i >= 0; i--)
        {
            if (given[i].Option == option) return given[i].Text;
        }
        return null;
    }
}

internal sealed class GivenOption(Option option, string text)
{
    public Option Option => option;

    public string Text => text;
}
