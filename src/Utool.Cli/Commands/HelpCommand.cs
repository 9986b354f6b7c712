using System.Text;
using Utool.Cli.Options;

namespace Utool.Cli.Commands;

/// <summary>The commands that only print and end.</summary>
internal static class HelpCommand
{
    public static int Run(Invocation run)
    {
        run.Streams.Print(Text(run.Arguments, run.Codecs));
        return 0;
    }

    private static string Text(Arguments arguments, CodecRegistry codecs)
    {
        if (arguments.Command is { Command: not Command.Help } command) return Describe(command);
        if (arguments.Operands is ["examples", ..])
            return string.Concat(UtoolInfo.Examples.Select(name => $"ex:{name}\n"));
        if (arguments.Operands is [var topic, ..]) return Describe(CommandInfo.Named(topic));
        if (arguments.Has(Known.Version)) return UtoolInfo.Banner + "\n";
        if (arguments.Has(Known.DisplayCodecs)) return Codecs(codecs);
        if (arguments.Has(Known.HelpOptions)) return "Options:\n" + Options(Known.All);
        if (arguments.Command is not null || arguments.Has(Known.Help)) return Overview();
        throw new UtoolException(ErrorCodes.UnknownCommand, "a command is needed.\n\n" + Overview().TrimEnd());
    }

    private static string Overview() =>
        "Usage: utool COMMAND [options] [USR]\n\n"
        + "A USR is a file, ex:NAME for a bundled example, - for standard input, or with -I chain a length.\n"
        + "\nCommands:\n"
        + Table(CommandInfo.All.Select(command => new[] { command.Name, command.Summary }))
        + "\nIn place of a command:\n"
        + Options(Known.All.FindAll(option => option.Commands == Command.None))
        + "\nTry: utool solve -O formula ex:every-dog.mrs\n";

    private static string Describe(CommandInfo command)
    {
        var options = Known.All.FindAll(option => option.BelongsTo(command.Command));
        string usage = $"Usage: utool {command.Name} [options] {command.Operands}".TrimEnd();
        string summary = char.ToUpperInvariant(command.Summary[0]) + command.Summary[1..];
        string text = $"{usage}\n\n{summary}.\n{command.Details}\n";
        return options.Count == 0 ? text : $"{text}\nOptions:\n{Options(options)}";
    }

    private static string Options(List<Option> options)
    {
        static string[] Row(Option option)
        {
            string letter = option.Letter is null ? "   " : $"-{option.Letter},";
            return [$"{letter} --{option.Name} {option.Value}", option.Help];
        }
        return Table(options.Select(Row));
    }

    private static string Codecs(CodecRegistry codecs)
    {
        static string[] Row(Codec codec)
        {
            string mark = codec is OutputCodec { HoldsMany: false } ? "[one graph]  " : "";
            return [codec.Name, string.Join(' ', codec.Extensions), mark + string.Join("  ", codec.Options)];
        }
        return $"Input codecs:\n{Table(codecs.Inputs.Select(Row))}\n"
            + $"Output codecs:\n{Table(codecs.Outputs.Select(Row))}\n"
            + "The first value of an option is its default. "
            + "A codec marked [one graph] works with convert, not with solve.\n";
    }

    private static string Table(IEnumerable<string[]> source)
    {
        var rows = source.ToList();
        var text = new StringBuilder();
        foreach (string[] row in rows)
        {
            var cells = row.Select((cell, column) => "  " + cell.PadRight(rows.Max(other => other[column].Length)));
            text.Append(string.Concat(cells).TrimEnd()).Append('\n');
        }
        return text.ToString();
    }
}
