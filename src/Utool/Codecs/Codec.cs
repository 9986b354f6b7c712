namespace Utool;

/// <summary>
/// A format. It declares its name, extensions and options once, for help, server and workbench alike.
/// </summary>
public abstract class Codec
{
    private protected Codec(string name, IReadOnlyList<string> extensions, IReadOnlyList<CodecOption> options) =>
        (Name, Extensions, Options) = (name, extensions, options);

    /// <summary>The name for <c>-I</c> or <c>-O</c>.</summary>
    public string Name { get; }

    /// <summary>The endings of its files, each with its dot; the usual one first.</summary>
    public IReadOnlyList<string> Extensions { get; }

    /// <summary>The options that it takes.</summary>
    public IReadOnlyList<CodecOption> Options { get; }

    /// <summary>Reads <c>K=V,K=V</c>, and gives every option its value.</summary>
    internal Dictionary<string, string> ParseOptions(string? text)
    {
        var values = new Dictionary<string, string>();
        foreach (var option in Options) values[option.Name] = option.Values[0];
        if (text is not null) SetOptions(text, values);
        return values;
    }

    private void SetOptions(string text, Dictionary<string, string> values)
    {
        foreach (string setting in text.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            if (string.IsNullOrWhiteSpace(setting)) continue;
            string[] parts = setting.Split('=', 2, StringSplitOptions.TrimEntries);
            var option = OptionNamed(parts[0]);
            string given = parts.Length > 1 ? parts[1] : "";
            values[option.Name] = option.Accept(given) ?? throw new UtoolException(
                ErrorCodes.BadOption, $"'{given}' is no value of {option.Name}; the codec {Name} takes {option}");
        }
    }

    private CodecOption OptionNamed(string name)
    {
        foreach (var option in Options)
        {
            if (option.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) return option;
        }
        string known = Options.Count == 0 ? "none" : string.Join(", ", Options);
        throw new UtoolException(ErrorCodes.BadOption, $"the codec {Name} has no option '{name}'; it takes {known}");
    }
}
