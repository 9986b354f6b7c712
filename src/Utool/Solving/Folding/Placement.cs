using Utool.Solving.Sets;

namespace Utool.Solving.Folding;

/// <summary>Some fragments that have been placed, and the step that counts the ways to do so.</summary>
/// <param name="Placed">The fragments.</param>
/// <param name="Waiting">The others that have a demand on one of them.</param>
/// <param name="Step">Its words are those of the chain that is still open.</param>
internal readonly record struct Placement(WideSet Placed, WideSet Waiting, Step Step)
{
    public Placement With(Placement other, Step step)
    {
        var placed = Placed | other.Placed;
        return new(placed, (Waiting | other.Waiting) - placed, step);
    }
}

/// <summary>A list of placements in which those of the same fragments are added up.</summary>
internal sealed class Placements
{
    private Dictionary<WideSet, SumStep>? sums;

    public List<Placement> Items { get; } = new(1);

    public void Add(Placement placement)
    {
        // Nearly always there is just one, which needs no sum.
        if (Items.Count == 0)
        {
            Items.Add(placement);
            return;
        }
        if (sums is null)
        {
            sums = [];
            var first = Items[0];
            Items.Clear();
            AddToSum(first, sums);
        }
        AddToSum(placement, sums);
    }

    private void AddToSum(Placement placement, Dictionary<WideSet, SumStep> known)
    {
        if (!known.TryGetValue(placement.Placed, out var sum))
        {
            known[placement.Placed] = sum = new();
            Items.Add(placement with { Step = sum });
        }
        sum.Add(placement.Step);
    }
}
