using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Charts;
using Utool.Solving.Scaffolds;

namespace Utool.Mrs.Scoping;

/// <summary>
/// The quickest way to the readings of a problem: as a net, else as a scaffold, else by search. It never changes, so
/// threads can make their charts from one plan.
/// </summary>
internal sealed class ScopePlan
{
    private readonly ScopeProblem problem;
    private readonly Scaffold? scaffold;
    private readonly List<FragmentGraph>? nets;

    public ScopePlan(ScopeProblem problem, CancellationToken token)
    {
        this.problem = problem;
        if (problem.IsBroken || !problem.IsBalanced)
        {
            nets = [];
            return;
        }
        scaffold = RegularScoping.ScaffoldOf(problem);
        if (scaffold is not null) nets = ScaffoldNet.Find(scaffold, token);
    }

    /// <summary>Whether planning alone has shown that there is a reading.</summary>
    public bool IsKnownSolvable => nets is { Count: > 0 };

    /// <summary>Whether there is a net whose pairs are just the qeqs, so that edges in their place say the same.</summary>
    public bool DominanceImpliesQeqs
    {
        get
        {
            if (!IsKnownSolvable || scaffold is null) return false;
            if (problem.TopFragment != Scaffold.None && problem.TopFragment != scaffold.Top) return false;
            HashSet<int> unpaired = [.. Enumerable.Range(0, problem.Fragments.Count).Where(HasHoleAbove)];
            foreach (var (upper, hole, lower) in problem.Qeqs)
            {
                if (upper == Scaffold.None ? lower != scaffold.Top : scaffold.HoleAbove(lower) != hole) return false;
                unpaired.Remove(lower);
            }
            return unpaired.Count == 0;

            bool HasHoleAbove(int fragment) => scaffold.HoleAbove(fragment) != Scaffold.None;
        }
    }

    public Chart MakeChart(Budget budget)
    {
        if (nets is not null) return new NetChart(problem.Fragments, nets, budget, scaffold);
        return scaffold is null ? ExactChart.Of(problem, budget) : ScaffoldChart.Of(scaffold, budget);
    }
}
