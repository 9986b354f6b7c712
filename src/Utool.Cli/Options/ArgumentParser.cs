using Utool.Cli.Terminal;

namespace Utool.Cli.Options;

/// <summary>
/// Sorts the words of a command line, in the style of getopt. System.CommandLine would add a quarter to the start-up
/// time of a command that people run once per sentence.
/// </summary>
internal sealed class ArgumentParser
{
    private readonly string[] words;
    private readonly List<string> operands = [];
    private readonly List<GivenOption> given = [];
    private CommandInfo? command;
    private int next;

    private ArgumentParser(string[] words) => this.words = words;

    public static Arguments Parse(string[] words) => new ArgumentParser(words).Parse();

    private static bool IsOption(string word) => word is ['-', not (>= '0' and <= '9'), ..];

    private Arguments Parse()
    {
        bool optionsEnded = false;
        while (next < words.Length)
        {
            string word = words[next++];
            if (optionsEnded || !IsOption(word)) TakeOperand(word);
            else if (word == "--") optionsEnded = true;
            else if (word[1] == '-') TakeName(word);
            else TakeLetters(word);
        }
        return new(command, Wildcards.ExpandOnWindows(operands), given);
    }

    private void TakeOperand(string word)
    {
        if (command is null) command = CommandInfo.Named(word);
        else operands.Add(word);
    }

    /// <summary>Takes <c>--name</c> or <c>--name=value</c>.</summary>
    private void TakeName(string word)
    {
        int equals = word.IndexOf('=');
        string written = equals < 0 ? word : word[..equals];
        string name = written[2..];
        Take(Known.All.Find(option => option.Name == name), written, equals < 0 ? null : word[(equals + 1)..]);
    }

    /// <summary>Takes <c>-sn</c> or <c>-sOformula</c>.</summary>
    private void TakeLetters(string word)
    {
        for (int at = 1; at < word.Length; at++)
        {
            char letter = word[at];
            var option = Known.All.Find(option => option.Letter == letter);
            bool takesRest = option?.Value is not null && at + 1 < word.Length;
            Take(option, "-" + letter, takesRest ? word[(at + 1)..] : null);
            if (takesRest) return;
        }
    }

    private void Take(Option? option, string written, string? attached)
    {
        if (option is null) throw Arguments.Error($"there is no option {written}; utool --help-options lists them");
        if (option.Value is null && attached is not null) throw Arguments.Error($"{written} takes no value");
        given.Add(new(option, attached ?? TakeValue(option, written)));
    }

    private string TakeValue(Option option, string written)
    {
        if (option.Value is null || (option.ValueIsOptional && !ValueFollows())) return "";
        return next < words.Length ? words[next++] : throw Arguments.Error($"{written} needs a value: {option.Value}");
    }

    private bool ValueFollows()
    {
        if (next == words.Length || words[next].StartsWith('-')) return false;
        bool isCommand = command is null && CommandInfo.Find(words[next]) is not null;
        return !isCommand;
    }
}
