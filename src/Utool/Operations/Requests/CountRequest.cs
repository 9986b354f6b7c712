using System.Numerics;

namespace Utool;

/// <summary><c>utool count</c>: the exact number of readings.</summary>
public sealed class CountRequest : ReadingsRequest
{
    /// <summary>Runs the request.</summary>
    /// <exception cref="UtoolException">The input is bad, or a limit is passed.</exception>
    public CountResult Run(UsrSource source, CancellationToken cancellationToken = default)
    {
        Query.Selection.Check();
        var readings = Solve(source, Read(source, cancellationToken), cancellationToken);
        return new(readings, readings.GetCount(cancellationToken), Query.Selection, cancellationToken);
    }
}

/// <summary>The answer to a <see cref="CountRequest"/>.</summary>
public sealed class CountResult : ReadingsResult
{
    internal CountResult(Readings readings, BigInteger count, Selection selection, CancellationToken token)
        : base(readings, !count.IsZero, token)
    {
        Count = count;
        Selected = selection.CountOf(count);
    }

    /// <summary>The number of readings.</summary>
    public BigInteger Count { get; }

    /// <summary>How many of them the query's selection takes.</summary>
    public BigInteger Selected { get; }
}
