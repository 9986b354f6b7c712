using System.Numerics;
using System.Runtime.Intrinsics;
using Utool.Basics;
using Utool.Solving.Charts;
using Utool.Solving.Counting;
using Utool.Solving.Scaffolds;

namespace Utool.Solving.Folding;

/// <summary>
/// Counts and numbers the classes of a scaffold's readings without a chart, from the leaves up.
/// <para>
/// In a class, only the <b>blocks</b> of each chain matter: runs of floaters of one group, in any order. So it is enough
/// to know, for each word of blocks, in how many ways what lies below a fragment can leave that word above it. Take
/// "a dog does not chase some cat", with both quantifiers in group E. Each gives the word E. Merged above <c>chase</c>,
/// they give E once and EE twice. EE has a <b>gap</b>: something will have to come between the two. Leaving the hole of
/// <c>not</c>, E gives E and the empty word, and each EE gives E and EE. The words without a gap add up to 4 classes,
/// of 6 readings.
/// </para>
/// <para>
/// Each class is counted once, in the reading where no block is left at the top of a hole that it can be swapped out of,
/// and where floaters that permute with everything have sunk. The cost is that of the tables. With one group, a table has
/// at most a word for each hole above it. Each further kind multiplies that, and so does each subset of loose floaters.
/// </para>
/// </summary>
internal sealed class Fold : INumbering
{
    // Words, and the steps' recursion, are about this long at most.
    private const int MostFragments = 400;

    private readonly Scaffold scaffold;
    private readonly List<Step> steps = [];
    private readonly Budget parentBudget;
    private Natural? count;
    private Replay? replay;

    private Fold(Scaffold scaffold, Step last, Budget budget)
    {
        this.scaffold = scaffold;
        parentBudget = budget;
        List(last);
        for (int i = steps.Count - 1; i >= 0; i--) PassSlackDown(steps[i]);
    }

    public Natural Count => count ??= Build();

    /// <summary>This builds no table yet. Null if the scaffold is beyond what a fold can do.</summary>
    public static Fold? Plan(Scaffold scaffold, Alphabet alphabet, Budget budget)
    {
        if (scaffold.Fragments.Count > MostFragments) return null;
        return FoldPlanner.Plan(scaffold, alphabet, budget.Token) is { } last ? new(scaffold, last, budget) : null;
    }

    public void Read(BigInteger index, int[] sites)
    {
        Invariant.Holds(Natural.Of(index) < Count, "a reading's number is below the count");
        replay ??= new(scaffold);
        replay.Reading++;
        steps[^1].Read([], Natural.Of(index), replay);
        replay.Sites.CopyTo(sites, 0);
    }

    private static void PassSlackDown(Step step)
    {
        var inputs = step.Inputs;
        for (int i = 0; i < inputs.Length; i++) inputs[i].Slack = Vector128.Max(inputs[i].Slack, step.Slack + step.Parts(i));
    }

    /// <summary>Lists the steps that lead to this one, each after its inputs. The others are never built.</summary>
    private void List(Step step)
    {
        if (step.IsListed) return;
        step.IsListed = true;
        foreach (var input in step.Inputs) List(input);
        steps.Add(step);
    }

    private Natural Build()
    {
        // A build that was cancelled starts again, on a meter of its own.
        var budget = parentBudget.Derive();
        foreach (var step in steps) step.Table = step.Build(budget);
        return steps[^1].Table?.Count ?? 0;
    }
}
