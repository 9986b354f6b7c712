using Utool.Cli.Options;
using Utool.Cli.Terminal;

namespace Utool.Cli;

/// <summary>One run of the command line. It turns the options that commands share into parts of requests.</summary>
internal sealed record Invocation(Arguments Arguments, CodecRegistry Codecs, StandardStreams Streams)
{
    public Limits Limits(Limits defaults) => new()
    {
        MaxInputBytes = Arguments[Known.MaxInput] ?? defaults.MaxInputBytes,
        MaxFragments = Arguments[Known.MaxFragments] ?? defaults.MaxFragments,
        MaxMemoryBytes = Arguments[Known.MaxMemory] ?? defaults.MaxMemoryBytes,
    };

    public ReadOptions ReadOptions() => new()
    {
        Codec = Arguments[Known.InputCodec],
        CodecOptions = Arguments[Known.InputCodecOptions],
        Repair = Arguments.Has(Known.Repair),
        Sentence = Arguments[Known.Sentence],
        Codecs = Codecs,
        Limits = Limits(Utool.Limits.Default),
    };

    public WriteOptions WriteOptions() => new()
    {
        Codec = Arguments[Known.OutputCodec],
        CodecOptions = Arguments[Known.OutputCodecOptions],
        ReadsFiles = true,
    };

    /// <summary>Loads the files of <c>-e</c> and <c>-f</c>, and warns if they are empty.</summary>
    public Query Query()
    {
        var query = new Query
        {
            General = Arguments.Has(Known.General),
            Selection = Selection.Parse(
                skip: Arguments[Known.Skip],
                limit: Arguments[Known.Limit],
                sample: Arguments[Known.Sample],
                seed: Arguments[Known.Seed],
                best: Arguments[Known.Best]),
            Equivalences = Arguments[Known.Equivalences] is { } equivalences ? Equivalences.Load(equivalences) : null,
            Rules = Arguments[Known.Filter] is { } rules ? RewriteRules.Load(rules) : null,
        };
        Warn(query.Warnings());
        return query;
    }

    /// <summary>The only operand.</summary>
    public string UsrArgument()
    {
        string command = Arguments.Command!.Name;
        return Arguments.Operands switch
        {
            [var only] => only,
            [] => throw new UtoolException(
                ErrorCodes.NoInput, $"{command} needs a USR: a file, ex:NAME, or - for standard input"),
            var many => throw Arguments.Error($"{command} takes one USR, not {many.Count}; utool batch takes many"),
        };
    }

    /// <summary>Whether the operand is the USR itself, as the length of a chain is.</summary>
    public bool OperandIsText() =>
        UsrArgument() != "-" && "chain".Equals(Arguments[Known.InputCodec], StringComparison.OrdinalIgnoreCase);

    public UsrSource Source()
    {
        string operand = UsrArgument();
        if (operand == "-") return UsrSource.FromStream(Streams.OpenInput(), operand, ReadOptions());
        if (OperandIsText()) return UsrSource.FromText(operand, ReadOptions());
        return UsrSource.FromFile(operand, ReadOptions());
    }

    public void Warn(IReadOnlyList<string> warnings)
    {
        for (int i = 0; i < warnings.Count; i++) Streams.Warn(warnings[i]);
    }

    /// <summary>Runs a writer on the file of <c>-o</c>, or on standard output.</summary>
    public void WithOutput(Action<Stream> write)
    {
        if (Arguments[Known.Output] is { } path and not "-") OutputFile.Write(path, write);
        else write(Streams.Output);
    }
}
