using System.Globalization;
using System.Numerics;

namespace Utool;

/// <summary>Which readings to take, and in what order. Skip and limit apply to a sample or a ranking too.</summary>
public sealed record Selection
{
    /// <summary>All readings, in their fixed order.</summary>
    public static Selection All { get; } = new();

    /// <summary>How many readings to pass over. In the fixed order they are not walked through.</summary>
    public BigInteger Skip { get; init; }

    /// <summary>The most readings to take.</summary>
    public long? Limit { get; init; }

    /// <summary>Take this many different readings, each equally likely.</summary>
    public long? Sample { get; init; }

    /// <summary>Makes the sample the same on every run.</summary>
    public long? Seed { get; init; }

    /// <summary>
    /// Take the readings with the fewest pairs of scope-bearing fragments whose nesting contradicts their order in
    /// the sentence, best first.
    /// </summary>
    public long? Best { get; init; }

    /// <summary>How many it takes if there are enough.</summary>
    internal BigInteger? Most
    {
        get
        {
            BigInteger? left = (Sample ?? Best) is { } drawn ? BigInteger.Max(0, drawn - Skip) : null;
            return Limit < left || left is null ? Limit : left;
        }
    }

    /// <summary>Reads the numbers as users write them. Any may be null.</summary>
    /// <exception cref="UtoolException">One is no whole number, or they do not go together.</exception>
    public static Selection Parse(
        string? skip = null, string? limit = null, string? sample = null, string? seed = null, string? best = null)
    {
        var selection = new Selection
        {
            Skip = skip is null ? 0 : Number("skip", skip),
            Limit = Amount("limit", limit),
            Sample = Amount("sample", sample),
            Best = Amount("best", best),
            Seed = seed is null ? null : long.CreateTruncating(Number("seed", seed, mayBeNegative: true)),
        };
        selection.Check();
        return selection;
    }

    internal void Check()
    {
        if (Sample is not null && Best is not null)
            throw new UtoolException(ErrorCodes.BadOption, "sample and best exclude each other");
        if (Skip.Sign < 0 || Limit < 0 || Sample < 0 || Best < 0)
            throw new UtoolException(ErrorCodes.BadOption, "skip, limit, sample and best cannot be negative");
    }

    /// <summary>How many it takes of so many readings.</summary>
    internal BigInteger CountOf(BigInteger readings) =>
        BigInteger.Min(BigInteger.Max(0, readings - Skip), Most ?? readings);

    // Nobody waits for 2^63 readings.
    private static long? Amount(string name, string? text) =>
        text is null ? null : long.CreateSaturating(Number(name, text));

    private static BigInteger Number(string name, string text, bool mayBeNegative = false)
    {
        const int MostDigits = 100_000;
        if (text.Length <= MostDigits && BigInteger.TryParse(text, NumberStyles.Integer, null, out var number))
        {
            if (number.Sign >= 0 || mayBeNegative) return number;
        }
        string wanted = mayBeNegative ? "a whole number" : "a whole number from 0";
        throw new UtoolException(ErrorCodes.BadOption, $"{name} must be {wanted}, not '{text}'");
    }
}
