using System.Globalization;

namespace Utool.Cli.Options;

/// <summary>
/// The parsed command line, in the style of getopt. System.CommandLine would add a quarter to the start-up time
/// of a command that people run once per sentence.
/// </summary>
internal sealed class Arguments
{
    private readonly string?[] values = new string?[Option.All.Length];

    public Arguments(IReadOnlyList<string> words)
    {
        bool optionsEnded = false;
        for (int i = 0; i < words.Count; i++)
        {
            string word = words[i];
            if (optionsEnded || word is not ['-', not (>= '0' and <= '9'), ..])
            {
                if (Command is null) Command = CommandInfo.Named(word);
                else Operands.Add(word);
            }
            else if (word == "--")
            {
                optionsEnded = true;
            }
            else if (word[1] == '-')
            {
                int equals = word.IndexOf('=');
                string name = equals < 0 ? word : word[..equals];
                Take(IndexOf(name[2..]), name, equals < 0 ? null : word[(equals + 1)..], words, ref i);
            }
            else
            {
                TakeLetters(word, words, ref i);
            }
        }
    }

    public CommandInfo? Command { get; }

    public List<string> Operands { get; } = [];

    /// <summary>An option's value: empty if it has none, null if it was not given.</summary>
    public string? this[string name] => values[IndexOf(name)];

    public static UtoolException Error(string reason) => new(ErrorCodes.BadOption, reason);

    public bool Has(string name) => this[name] is not null;

    /// <summary>Refuses options that do not belong to the command, or warns of them and forgets them.</summary>
    public void CheckOptions(Action<string> warn)
    {
        for (int i = 0; i < values.Length; i++)
        {
            var option = Option.All[i];
            if (values[i] is null || (option.Commands & Command!.Command) != 0) continue;
            if (!option.IsClassic)
                throw Error($"--{option.Name} does not go with {Command.Name}; see utool help {Command.Name}");
            warn($"{Command.Name} ignores --{option.Name}");
            values[i] = null;
        }
    }

    public int? Number(string name, int least, int most = int.MaxValue) => this[name] is not { } text ? null
        : int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number >= least && number <= most ? number
        : throw Error($"--{name} takes a whole number from {least} to {most}, not '{text}'");

    public TimeSpan? Seconds(string name) =>
        this[name] is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double seconds)
        && seconds is > 0 and <= 2_000_000
            ? TimeSpan.FromSeconds(seconds)
        : throw Error($"--{name} takes a number of seconds above 0 and up to 2000000, not '{text}'");

    /// <summary>A number with K, M or G. Alone, it is in megabytes.</summary>
    public long? Size(string name)
    {
        if (this[name] is not { } text) return null;
        string digits = text.TrimEnd("BbIiKkMmGg ".ToCharArray());
        int? shift = text[digits.Length..].Trim().ToUpperInvariant() switch
        {
            "B" => 0,
            "K" or "KB" or "KIB" => 10,
            "" or "M" or "MB" or "MIB" => 20,
            "G" or "GB" or "GIB" => 30,
            _ => null,
        };
        return
            shift is not null
            && double.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out double size)
            && size > 0
            ? Math.Max(1, (long)Math.Min(size * (1L << shift.Value), 1L << 60))
            : throw Error($"--{name} takes a size such as 512K, 100M or 2G, not '{text}'");
    }

    public Limits Limits(Limits defaults) => new()
    {
        MaxInputBytes = Size("max-input") ?? defaults.MaxInputBytes,
        MaxFragments = Number("max-fragments", 1) ?? defaults.MaxFragments,
        MaxMemoryBytes = Size("max-memory") ?? defaults.MaxMemoryBytes,
    };

    private static int IndexOf(string name)
    {
        for (int i = 0; i < Option.All.Length; i++)
        {
            if (Option.All[i].Name == name) return i;
        }
        return -1;
    }

    private void TakeLetters(string word, IReadOnlyList<string> words, ref int position)
    {
        for (int at = 1; at < word.Length; at++)
        {
            int index = Option.All.Length - 1;
            while (index >= 0 && (Option.All[index].Letter != word[at] || word[at] == ' ')) index--;
            bool takesRest = index >= 0 && Option.All[index].Value is not null && at + 1 < word.Length;
            Take(index, "-" + word[at], takesRest ? word[(at + 1)..] : null, words, ref position);
            if (takesRest) return;
        }
    }

    private void Take(int index, string written, string? attached, IReadOnlyList<string> words, ref int position)
    {
        if (index < 0) throw Error($"there is no option {written}; utool --help-options lists them");
        string? next = position + 1 < words.Count ? words[position + 1] : null;
        values[index] = Option.All[index].Value switch
        {
            null => attached is null ? "" : throw Error($"{written} takes no value"),
            _ when attached is not null => attached,
            ['[', ..] when next is null or ['-', ..] || (Command is null && CommandInfo.Find(next) is not null) => "",
            var value => next is null ? throw Error($"{written} needs a value: {value}") : words[++position],
        };
    }
}
