using Utool.Operations;

namespace Utool;

/// <summary><c>utool solve</c>: the readings, written by an output codec.</summary>
public sealed class SolveRequest : ReadingsRequest
{
    /// <summary>How to write the readings. If null, none is written.</summary>
    public WriteOptions? Output { get; init; }

    /// <inheritdoc cref="SolvableRequest.MeasuresChart"/>
    public bool MeasuresChart { get; init; }

    /// <summary>Runs the request. The readings are listed only as the result is used.</summary>
    /// <exception cref="UtoolException">The input or an option is bad, or a limit is passed.</exception>
    public SolveResult Run(UsrSource source, CancellationToken cancellationToken = default)
    {
        Query.Selection.Check();
        var format = OutputFormat.Named(Output, source.Options.Codecs)?.ForReadings();
        var usr = Read(source, cancellationToken);
        if (Output is not null) format ??= OutputFormat.For(usr, Output).ForReadings();
        return new(Solve(source, usr, cancellationToken), Query.Selection, format, MeasuresChart, cancellationToken);
    }
}

/// <summary>The answer to a <see cref="SolveRequest"/>. One thread uses it at a time.</summary>
public sealed class SolveResult : ReadingsResult
{
    private readonly Selection selection;
    private readonly OutputFormat? format;
    private readonly List<string> notes = [];

    internal SolveResult(
        Readings readings, Selection selection, OutputFormat? format, bool measuresChart, CancellationToken token)
        : base(readings, readings.IsSolvable(token), token)
    {
        this.selection = selection;
        this.format = format;
        if (measuresChart) Chart = new(readings, token);
    }

    /// <inheritdoc cref="SolvableResult.Chart"/>
    public ChartStatistics? Chart { get; }

    /// <summary>The output codec, unless the request has no output.</summary>
    public OutputCodec? Codec => format?.Codec;

    /// <summary>What the codec has had to say about the readings written so far.</summary>
    public IReadOnlyList<string> Notes => notes;

    /// <summary>
    /// Streams the readings as a whole file in UTF-8, and returns their number. If the request has no output, they are
    /// only listed. An early error leaves the stream untouched.
    /// </summary>
    public long WriteTo(Stream output, CancellationToken cancellationToken = default) =>
        format?.WriteList(Readings, selection, output, notes, cancellationToken)
        ?? new ReadingLister(Readings, selection, cancellationToken).List().LongCount();

    /// <summary>The text of each reading without anything around it. Each is valid only until the next.</summary>
    public IEnumerable<TextBuffer> Encode(CancellationToken cancellationToken = default) =>
        format?.Encode(Readings, selection, notes, cancellationToken) ?? [];
}
