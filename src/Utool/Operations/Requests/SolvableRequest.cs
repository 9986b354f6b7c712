namespace Utool;

/// <summary><c>utool solvable</c>: whether a USR has a reading.</summary>
public sealed class SolvableRequest : ReadingsRequest
{
    /// <summary>Whether to count the readings and the chart's splits too, which takes longer.</summary>
    public bool MeasuresChart { get; init; }

    /// <summary>Runs the request.</summary>
    /// <exception cref="UtoolException">The input is bad, or a limit is passed.</exception>
    public SolvableResult Run(UsrSource source, CancellationToken cancellationToken = default)
    {
        var readings = Solve(source, Read(source, cancellationToken), cancellationToken);
        return new(readings, MeasuresChart, cancellationToken);
    }
}

/// <summary>The answer to a <see cref="SolvableRequest"/>.</summary>
public sealed class SolvableResult : ReadingsResult
{
    internal SolvableResult(Readings readings, bool measuresChart, CancellationToken token)
        : base(readings, readings.IsSolvable(token), token)
    {
        if (measuresChart) Chart = new(readings, token);
    }

    /// <summary>Null unless it was asked for.</summary>
    public ChartStatistics? Chart { get; }
}
