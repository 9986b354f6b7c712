using Utool.Basics;
using Utool.Solving.Counting;
using Utool.Solving.Folding;
using Utool.Solving.Sets;

namespace Utool.Solving.Scaffolds;

/// <summary>
/// Counts the readings of a scaffold's sets, each in the quicker of two ways. Adding up splits keeps one number for each
/// subset of all floaters. A <see cref="Fold"/> takes bound floaters in polynomial time, but keeps a table for each subset
/// of the loose ones. So a long sentence with a vacuous quantifier is folded, and one that lies wholly inside the
/// restriction of such a quantifier goes by splits.
/// </summary>
internal sealed class ScaffoldCounter<TSet>
    where TSet : struct, IFragmentSet<TSet>
{
    private const int FewestBoundToFold = 6;
    private const int MostLooseToFold = 10;

    // Where the whole is not folded, its many sets must be quick to fold.
    private const int MostLooseInParts = 1;

    private readonly Scaffold scaffold;
    private readonly ScaffoldSplitter<TSet> splitter;
    private readonly Budget budget;
    private readonly Dictionary<TSet, Natural> known = [];
    private readonly TSet loose, bound;

    public ScaffoldCounter(Scaffold scaffold, ScaffoldSplitter<TSet> splitter, Budget budget)
    {
        this.scaffold = scaffold;
        this.splitter = splitter;
        this.budget = budget;
        for (int fragment = 0; fragment < scaffold.Fragments.Count; fragment++)
        {
            if (!scaffold.IsFloater(fragment)) continue;
            if (scaffold.IsLoose(fragment)) loose |= TSet.Of(fragment);
            else bound |= TSet.Of(fragment);
        }
        if (bound.Count >= FewestBoundToFold && loose.Count <= MostLooseToFold) Whole = Plan(scaffold);
    }

    /// <summary>The fold of the whole scaffold, if that is the quicker way.</summary>
    public Fold? Whole { get; }

    public Natural Count(TSet set)
    {
        if (!set.HasSeveral) return 1;
        if (known.TryGetValue(set, out var count)) return count;
        if (Recursion.StackIsLow) return Recursion.OnFreshStack(Count, set);
        int top = splitter.TopOf(set);
        count = FoldOf(set, top)?.Count ?? AddUpSplits(set, top);
        budget.Charge(32 + set.Bytes + count.Bytes);
        return known[set] = count;
    }

    private Fold? Plan(Scaffold part) => Fold.Plan(part, Alphabet.Rigid(scaffold.Fragments), budget);

    private Fold? FoldOf(TSet set, int top)
    {
        if ((set & bound).Count < FewestBoundToFold) return null;
        return Whole is not null || (set & loose).Count <= MostLooseInParts ? Plan(scaffold.Within(set.Widen(), top)) : null;
    }

    private Natural AddUpSplits(TSet set, int top)
    {
        Natural sum = 0;
        foreach (int root in splitter.Sources(set))
        {
            if (splitter.Parts(set, top, root) is not { } parts) continue;
            foreach (var deal in splitter.Deals(root, parts))
            {
                Natural product = 1;
                foreach (var hanging in deal) product *= Count(hanging.Set);
                sum += product;
            }
        }
        return sum;
    }
}
