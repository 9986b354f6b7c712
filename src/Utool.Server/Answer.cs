using System.Diagnostics;

namespace Utool.Server;

/// <summary>A method for each command: it makes the library's request, and writes the result as a reply.</summary>
internal sealed class Answer(Protocol protocol, Request request, Reply reply, CancellationToken token)
{
    private long solvingSince;
    private UsrRequest? asked;

    /// <summary>What is still to be sent after <see cref="Solve"/>.</summary>
    public Solutions? Solutions { get; private set; }

    private bool MeasuresChart => !request.Root.Flag("nochart");

    private TimeSpan SolvingTime => Stopwatch.GetElapsedTime(solvingSince);

    /// <summary>Writes the reply, or for <c>solve</c> its start.</summary>
    public void Write() => Protocol.ActionOf(request.Root["cmd"])(this);

    /// <summary>The error to reply with, which says what to try if a limit was passed.</summary>
    public UtoolException Refusal(Exception failure) => asked?.Refusal(failure) ?? UtoolException.From(failure);

    public void Solvable()
    {
        var query = protocol.QueryOf(request);
        var solvable = new SolvableRequest { Query = query, MeasuresChart = MeasuresChart, OnRead = StartClock };
        var result = Ask(solvable).Run(request.Source(), token);
        Open(result, result.Chart?.Count.ToString(), result.Chart, query).With("time", SolvingTime).Close();
    }

    public void Solve()
    {
        var solve = new SolveRequest
        {
            Output = request.Output(),
            Query = Repeatable(protocol.QueryOf(request)),
            MeasuresChart = MeasuresChart,
            OnRead = StartClock,
        };
        var result = Ask(solve).Run(request.Source(), token);
        Open(result, result.Chart?.Count.ToString(), result.Chart, solve.Query).With("time-chart", SolvingTime);
        Solutions = new(solve, result, token);
    }

    public void Count()
    {
        var query = protocol.QueryOf(request);
        var result = Ask(new CountRequest { Query = query, OnRead = StartClock }).Run(request.Source(), token);
        Open(result, result.Selected.ToString(), null, query).With("time", SolvingTime).Close();
    }

    public void Explain()
    {
        var explanation = Ask(new ExplainRequest { Query = protocol.QueryOf(request) }).Run(request.Source(), token);
        reply.Open("result").With("solvable", explanation.Problem is null);
        reply.With("explanation", explanation.ToString()).With("json", explanation.ToJson()).Close();
    }

    public void Check()
    {
        var diagnosis = Ask(new CheckRequest()).Run(request.Source(), token);
        reply.Open("result").With("findings", diagnosis.Findings.Count).With("json", diagnosis.ToJson()).StartContent();
        foreach (var finding in diagnosis.Findings)
        {
            reply.OpenChild("finding").With("kind", finding.Kind).With("text", finding.Text);
            reply.With("nodes", string.Join(' ', finding.Nodes));
            if (finding.Line > 0) reply.With("line", finding.Line).With("column", finding.Column);
            reply.With("repair", finding.Repair).Close();
        }
        reply.EndResult();
    }

    public void Convert()
    {
        var output = request.Output()
            ?? throw new UtoolException(ErrorCodes.NoOutputCodec, "convert needs the attribute output-codec");
        var result = Ask(new ConvertRequest { Output = output }).Run(request.Source(), token);
        reply.Open("result").With("usr", result.Text.Utf8);
        reply.With("warnings", result.Usr.Warnings).With("notes", result.Notes).Close();
    }

    public void Classify()
    {
        var result = Ask(new ClassifyRequest()).Run(request.Source(), token);
        reply.Open("result").With("code", (int)result.Classes);
        foreach (var membership in result.Memberships)
            reply.With(membership.Name.Replace(" ", "").Replace("-", ""), membership.Holds);
        reply.Close();
    }

    public void Display()
    {
        protocol.Options.Display?.Invoke(request.ToDisplay(token));
        Done();
    }

    public void Done() => reply.Open("result").With("code", 0).Close();

    public void Help() => reply.Open("result").With("help", Protocol.Help(request.Root["on"])).Close();

    public void Version() => reply.Open("result").With("version", UtoolInfo.Banner).Close();

    public void ListCodecs()
    {
        var codecs = protocol.Options.Codecs;
        reply.Open("result").StartContent();
        foreach (var codec in codecs.Inputs.Concat<Codec>(codecs.Outputs))
        {
            reply.OpenChild("codec").With("name", codec.Name);
            reply.With("extension", codec.Extensions is [var usual, ..] ? usual : null);
            reply.With("type", codec is InputCodec ? "input" : "output").Close();
        }
        reply.EndResult();
    }

    /// <summary>A sample gets a seed, so that <see cref="Solutions"/> can go on with the same one.</summary>
    private static Query Repeatable(Query query) => query.Selection is { Sample: not null, Seed: null } selection
        ? query with { Selection = selection with { Seed = Random.Shared.NextInt64() } }
        : query;

    private T Ask<T>(T libraryRequest)
        where T : UsrRequest
    {
        asked = libraryRequest;
        return libraryRequest;
    }

    private void StartClock(Usr usr) => solvingSince = Stopwatch.GetTimestamp();

    private Reply Open(ReadingsResult result, string? count, ChartStatistics? chart, Query query)
    {
        var usr = result.Readings.Usr;
        reply.Open("result").With("solvable", result.IsSolvable).With("fragments", usr.FragmentCount);
        reply.With("count", count).With("chartsize", chart?.Splits);
        List<string> warnings = [.. usr.Warnings, .. query.Warnings()];
        return reply.With("warnings", warnings).With("hint", result.Hint);
    }
}
