using System.Text;
using Utool.Cli.Options;
using Utool.Cli.Terminal;
using Utool.Codecs.Chain;
using Utool.Operations;
using Utool.Text;

namespace Utool.Cli;

/// <summary>One run of the command line, with what its commands have in common.</summary>
internal sealed record Invocation(Arguments Arguments, CodecRegistry Codecs, StandardStreams Streams)
{
    public ReadOptions ReadOptions() => new()
    {
        Codec = Arguments["input-codec"],
        CodecOptions = Arguments["input-codec-options"],
        Repair = Arguments.Has("repair"),
        Sentence = Arguments["sentence"],
        Codecs = Codecs,
        Limits = Arguments.Limits(Limits.Default),
    };

    public Query Query() => new()
    {
        General = Arguments.Has("general"),
        Selection = Operations.Query.ParseSelection(name => Arguments[name]),
        Equivalences = Arguments["equivalences"] is { } equivalences ? Equivalences.Load(equivalences) : null,
        Rules = Arguments["filter"] is { } rules ? RewriteRules.Load(rules) : null,
    };

    /// <summary>The only operand.</summary>
    public string UsrArgument() => Arguments.Operands switch
    {
        [var only] => only,
        [] => throw new UtoolException(
            ErrorCodes.NoInput,
            $"{Arguments.Command!.Name} needs a USR: a file, ex:NAME, or - for standard input"),
        _ => throw Arguments.Error(
            $"{Arguments.Command!.Name} takes one USR, not {Arguments.Operands.Count}; utool batch takes many"),
    };

    /// <summary>The text that the USR argument stands for, and its codec if the options or the name give one.</summary>
    public (ReadOnlyMemory<byte> Text, InputCodec? Codec) ReadUsrText(ReadOptions options)
    {
        string argument = UsrArgument();
        var codec = options.Codec is null ? Codecs.InputFor(argument) : Codecs.Input(options.Codec);
        return (argument == "-" ? InputFile.ReadText(Streams.OpenInput(), "standard input", options.Limits)
            : codec is ChainReader ? Encoding.UTF8.GetBytes(argument)
            : InputFile.ReadText(argument, options.Limits), codec);
    }

    /// <summary>Runs a writer on the file of <c>-o</c>, or on standard output.</summary>
    public void WithOutput(Action<Stream> write)
    {
        if (Arguments["output"] is { } path and not "-") OutputFile.Write(path, write);
        else write(Streams.Output);
    }
}
