using Utool.Solving.Sets;

namespace Utool.Solving.Folding;

/// <summary>A floater with all that stands in its restriction or has come out of it, ready to be merged into a chain.</summary>
/// <param name="Placement">Those fragments.</param>
/// <param name="Needs">The targets that the floater's BODY has to hold. A guest has none.</param>
internal sealed record Offer(Placement Placement, WideSet Needs);

/// <summary>
/// The offers of one floater, or of all guests. Offers can hold each other in any order, so they are collected in rounds,
/// until no offer turns up after its list has been read. Each keeps its step from round to round.
/// </summary>
internal sealed class Offers
{
    private readonly List<Offer> offers = [];
    private bool wasRead;
    private Dictionary<WideSet, SumStep>? sums;

    /// <summary>Whether this round has added an offer that a reader has missed.</summary>
    public bool WasReadTooEarly { get; private set; }

    public void StartRound()
    {
        wasRead = WasReadTooEarly = false;
        foreach (var offer in offers) ((SumStep)offer.Placement.Step).Clear();
    }

    public List<Offer> Read()
    {
        wasRead = true;
        return offers;
    }

    public void Add(Placement placement, WideSet needs)
    {
        if (Find(placement.Placed) is not { } sum)
        {
            sum = new();
            offers.Add(new(placement with { Step = sum }, needs));
            sums?.Add(placement.Placed, sum);
            WasReadTooEarly |= wasRead;
        }
        sum.Add(placement.Step);
    }

    private SumStep? Find(WideSet placed)
    {
        if (offers.Count == 0) return null;
        sums ??= offers.ToDictionary(offer => offer.Placement.Placed, offer => (SumStep)offer.Placement.Step);
        return sums.GetValueOrDefault(placed);
    }
}
