using System.Text;
using Utool.Basics;
using Utool.Cli.Options;
using Utool.Text;

namespace Utool.Cli.Commands;

/// <summary>The commands that only print and end.</summary>
internal static class HelpCommand
{
    public static int Run(Invocation run)
    {
        var arguments = run.Arguments;
        string? topic = arguments.Command is { Command: not Command.Help } command
            ? command.Name
            : arguments.Operands.FirstOrDefault();
        string? text = topic == "examples" ? string.Concat(Examples.Names.Select(name => $"{Examples.Prefix}{name}\n"))
            : topic is not null ? Describe(CommandInfo.Named(topic))
            : arguments.Has("version") ? Product.Banner + "\n"
            : arguments.Has("display-codecs") ? Codecs(run.Codecs)
            : arguments.Has("help-options") ? "Options:\n" + Options(_ => true)
            : arguments.Command is not null || arguments.Has("help") ? Overview()
            : null;
        run.Streams.Print(
            text
                ?? throw new UtoolException(
                    ErrorCodes.UnknownCommand, "a command is needed.\n\n" + Overview().TrimEnd()));
        return 0;
    }

    private static string Overview() =>
        "Usage: utool COMMAND [options] [USR]\n\n"
        + "A USR is a file, ex:NAME for a bundled example, - for standard input, or with -I chain a length.\n\nCommands:\n"
        + Table(CommandInfo.All.Select(command => new[] { command.Name, command.Summary }))
        + "\nIn place of a command:\n"
        + Options(option => option.Commands == Command.None)
        + "\nTry: utool solve -O formula ex:every-dog.mrs\n";

    private static string Describe(CommandInfo command) =>
        $"Usage: utool {command.Name} [options] {command.Operands}".TrimEnd()
        + $"\n\n{char.ToUpperInvariant(command.Summary[0])}{command.Summary[1..]}.\n{command.Details}\n"
        + (
            command.Command == Command.Help
                ? ""
                : "\nOptions:\n" + Options(option => (option.Commands & command.Command) != 0));

    private static string Options(Func<Option, bool> wanted) =>
        Table(
            Option
                .All.Where(wanted)
                .Select(option =>
                    new[]
                    {
                        $"{(option.Letter == ' ' ? "   " : $"-{option.Letter},")} --{option.Name} {option.Value}",
                        option.Help,
                    }));

    private static string Codecs(CodecRegistry codecs)
    {
        static string[] Row(Codec codec) =>
            [
                codec.Name,
                string.Join(' ', codec.Extensions),
                string.Join(
                        "  ",
                        codec
                            .Options.Select(option => option.ToString())
                            .Prepend(codec is OutputCodec { HoldsMany: false } ? "[one graph]" : ""))
                    .Trim(),
            ];
        return $"Input codecs:\n{Table(codecs.Inputs.Select(Row))}\nOutput codecs:\n{Table(codecs.Outputs.Select(Row))}\n"
            + "The first value of an option is its default. A codec marked [one graph] works with convert, not with solve.\n";
    }

    private static string Table(IEnumerable<string[]> source)
    {
        var rows = source.ToList();
        var text = new StringBuilder();
        foreach (string[] row in rows)
        {
            text.Append(
                    string.Concat(
                            row.Select((cell, column) => "  " + cell.PadRight(rows.Max(other => other[column].Length))))
                        .TrimEnd())
                .Append('\n');
        }
        return text.ToString();
    }
}
