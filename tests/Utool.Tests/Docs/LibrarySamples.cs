namespace Utool.Tests;

/// <summary>The C# samples of the manual, word for word.</summary>
internal sealed class LibrarySamples
{
    // Takes the place of System.Console, which the tests share.
    public StringWriter Console { get; } = new() { NewLine = "\n" };

    public static int CommandLine(string[] args)
    {
        return Utool.Cli.CommandLine.Run(args, new WordsCodec(), new EdgesCodec());
    }

    public void FirstSteps()
    {
        var readings = Usr.Load("ex:every-dog.mrs").Solve();
        Console.WriteLine(readings.Count);
        foreach (var reading in readings.Take(5)) Console.WriteLine(reading);
    }

    public void ReducingAndChoosing()
    {
        var usr = Usr.Load("ex:negation.mrs");
        var meanings = usr.Solve().Eliminate(Equivalences.Load("ex:erg-equivalences.xml"));
        Console.WriteLine(meanings.Count);

        // h9 is the negation, and h11 is "every student".
        var notEvery = meanings.Outscoping("h9", "h11");
        foreach (var reading in notEvery.Choose(new Selection { Sample = 2, Seed = 7 })) Console.WriteLine(reading);

        // Any weight on splits adds up to a ranking. This one likes the indefinite as low as it can go.
        var ranked = meanings.Rank(split => usr.Graph.LabelOf(split.Root) == "_a_q" ? split.Below.Count() : 0);
        Console.WriteLine(ranked.First());
    }

    public void Requests()
    {
        var diagnosis = new CheckRequest().Run(UsrSource.FromFile("ex:conflict.mrs"));
        foreach (var finding in diagnosis.Findings) Console.WriteLine($"{finding.Line}: {finding.Kind}");

        var corpus = Corpus.Open(["ex:negation.mrs", "ex:conflict.mrs"], new ReadOptions { Repair = true });
        var query = new Query { Equivalences = Equivalences.Load("ex:erg-equivalences.xml") };
        var batch = new BatchRequest { Query = query, Timeout = TimeSpan.FromSeconds(10) };
        foreach (var row in batch.Rows(corpus)) Console.WriteLine($"{row.Id}: {row.Status}, {row.Count}");
    }

    public void RegisteringCodecs()
    {
        var codecs = CodecRegistry.Default.With(new WordsCodec()).With(new EdgesCodec());
        var usr = Usr.Parse("not probably rain", new ReadOptions { Codec = "words", Codecs = codecs });
        foreach (var reading in usr.Solve()) Console.WriteLine(reading.Convert("edges"));
    }
}

internal sealed class WordsCodec() : InputCodec("words", [".words"])
{
    public override Usr Read(CodecInput input)
    {
        string[] words = input.Text.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length == 0) throw new UtoolException(ErrorCodes.Syntax, "expected a word", line: 1, column: 1);
        var graph = new GraphBuilder().Label("core", words[^1]);
        for (int i = 0; i < words.Length - 1; i++) graph.Label($"w{i}", words[i], $"h{i}").Dominates($"h{i}", "core");
        return new Usr(graph.Build());
    }
}

internal sealed class EdgesCodec() : OutputCodec("edges", [".edges"])
{
    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => new Writer();

    private sealed class Writer : GraphWriter
    {
        public override void Write(DominanceGraph graph, TextBuffer text)
        {
            foreach (var (from, to) in graph.DominanceEdges) text.Append($"{graph.NameOf(from)}>{graph.NameOf(to)};");
        }
    }
}
