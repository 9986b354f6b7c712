using System.Globalization;

namespace Utool.Cli.Options;

/// <summary>An option, declared once for the parser and for help. Its class says what its value means.</summary>
internal abstract class Option(string name, string? value, Command commands, string help)
{
    /// <summary>Without its dashes.</summary>
    public string Name => name;

    /// <summary>What it takes, as help shows it: null for nothing, and in brackets if it may be left out.</summary>
    public string? Value => value;

    /// <summary>Those that it belongs to; none if it stands in place of a command.</summary>
    public Command Commands => commands;

    public string Help => help;

    /// <summary>The short form.</summary>
    public char? Letter { get; init; }

    /// <summary>Java Utool takes these with any command, so here they are only a warning with a wrong one.</summary>
    public bool IsClassic { get; init; }

    public bool ValueIsOptional => value is ['[', ..];

    public bool BelongsTo(Command command) => (commands & command) != 0;

    protected UtoolException Refusal(string wanted, string text) =>
        new(ErrorCodes.BadOption, $"--{name} takes {wanted}, not '{text}'");
}

internal sealed class Flag(string name, Command commands, string help) : Option(name, null, commands, help);

internal sealed class TextOption(string name, string value, Command commands, string help)
    : Option(name, value, commands, help);

internal sealed class NumberOption(string name, int least, int most, Command commands, string help)
    : Option(name, "N", commands, help)
{
    public int Parse(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most
            ? number
            : throw Refusal($"a whole number from {least} to {most}", text);
}

internal sealed class TimeOption(string name, Command commands, string help) : Option(name, "SECONDS", commands, help)
{
    private const int MostSeconds = 2_000_000;

    public TimeSpan Parse(string text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds);
        if (isNumber && seconds is > 0 and <= MostSeconds) return TimeSpan.FromSeconds(seconds);
        throw Refusal($"a number of seconds above 0 and up to {MostSeconds}", text);
    }
}

/// <summary>A number of bytes with K, M or G. Alone, a number is in megabytes.</summary>
internal sealed class SizeOption(string name, Command commands, string help) : Option(name, "SIZE", commands, help)
{
    public long Parse(string text)
    {
        string digits = text.TrimEnd("BbIiKkMmGg ".ToCharArray());
        long? unit = text[digits.Length..].Trim().ToUpperInvariant() switch
        {
            "B" => 1,
            "K" or "KB" or "KIB" => 1 << 10,
            "" or "M" or "MB" or "MIB" => 1 << 20,
            "G" or "GB" or "GIB" => 1 << 30,
            _ => null,
        };
        var style = NumberStyles.AllowDecimalPoint;
        bool isNumber = double.TryParse(digits, style, CultureInfo.InvariantCulture, out double units);
        if (unit is null || !isNumber || !(units > 0)) throw Refusal("a size such as 512K, 100M or 2G", text);
        return Math.Max(1, (long)Math.Min(units * unit.Value, 1L << 60));
    }
}
