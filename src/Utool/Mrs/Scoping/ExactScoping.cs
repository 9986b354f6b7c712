using Utool.Basics;
using Utool.Graphs;
using Utool.Mrs.Model;
using Utool.Mrs.Translation;
using Utool.Solving;
using Utool.Solving.Charts;

namespace Utool.Mrs.Scoping;

/// <summary>The readings of an MRS by MRS's own definition: <c>normalisation=exact</c>.</summary>
internal sealed class ExactScoping : IScoping
{
    private Translated? translated;

    private ExactScoping(MrsSkeleton mrs, List<HandleConstraint> qeqs)
    {
        Mrs = mrs;
        Qeqs = qeqs;
        Constraints = new(qeqs.Count + mrs.Bindings.Count + 1);
        if (mrs.Mrs.Top is { } top && mrs.NodeOf(top) >= 0)
            Constraints.Add(new(ConstraintKind.Top, -1, mrs.NodeOf(top), 0));
        for (int i = 0; i < qeqs.Count; i++)
            Constraints.Add(new(ConstraintKind.Qeq, mrs.NodeOf(qeqs[i].High), mrs.NodeOf(qeqs[i].Low), i));
        for (int i = 0; i < mrs.Bindings.Count; i++)
        {
            var (_, quantifier, user) = mrs.Bindings[i];
            Constraints.Add(new(ConstraintKind.Binding, mrs.NodeOf(quantifier.Label), mrs.NodeOf(user.Label), i));
        }
    }

    public MrsSkeleton Mrs { get; }

    /// <summary>Those that are left after the repairs.</summary>
    public List<HandleConstraint> Qeqs { get; }

    public List<ScopeConstraint> Constraints { get; }

    public DominanceGraph Skeleton => Mrs.Graph;

    /// <summary>The net, or else the graph before normalisation, whose solved forms are not the readings.</summary>
    public DominanceGraph Graph => (translated ??= Translate()).Graph;

    /// <summary>Why <see cref="Graph"/> is no net, or null if it is one.</summary>
    public UtoolException? NetError => (translated ??= Translate()).Error;

    /// <summary>
    /// Applies the two repairs for slightly broken MRSs, and adds a warning for each handle that they touch.
    /// </summary>
    public static ExactScoping Repair(MrsSkeleton mrs, List<string> warnings, Limits limits, CancellationToken token)
    {
        var qeqs = new List<HandleConstraint>(mrs.Mrs.HandleConstraints.Length);
        var constrained = new bool[mrs.Graph.NodeCount];
        foreach (var qeq in mrs.Mrs.HandleConstraints)
        {
            int high = mrs.NodeOf(qeq.High);
            if (qeq.High != mrs.Mrs.Top && (high < 0 || mrs.RoleOf(high) is null))
            {
                warnings.Add($"dropped '{qeq}': {qeq.High} is neither an argument nor the top");
            }
            else if (!mrs.IsLabel(qeq.Low))
            {
                warnings.Add($"dropped '{qeq}': {qeq.Low} labels nothing");
            }
            else
            {
                qeqs.Add(qeq);
                if (high >= 0) constrained[high] = true;
            }
        }

        var scoping = new ExactScoping(mrs, qeqs);
        HashSet<Variable>? loose = null;
        for (int node = 0; node < constrained.Length; node++)
        {
            if (mrs.Graph.IsHole(node) && !constrained[node] && mrs.RoleOf(node) is not ("RSTR" or "BODY"))
                (loose ??= []).Add(mrs.HandleOf(node));
        }
        if (loose is null) return scoping;

        limits.CheckFragments(mrs.Graph.FragmentCount);
        var budget = new Budget(limits);
        using var scope = budget.Lock.Enter(token);
        if (!scoping.Solve(general: false, budget).IsEmpty) return scoping;
        foreach (var handle in loose)
            warnings.Add($"treated {mrs.Describe(handle)} as unexpressed: nothing can fill it");
        return new(mrs.Without(loose), qeqs);
    }

    public static Chart Solve(ScopeProblem problem, Budget budget)
    {
        if (problem.IsBroken || !problem.IsBalanced) return new NetChart(problem.Fragments, [], budget);
        return RegularScoping.Nets(problem, budget.Token) is { } nets
            ? new NetChart(problem.Fragments, nets, budget, () => ExactChart.Of(problem, budget))
            : ExactChart.Of(problem, budget);
    }

    public Chart Solve(bool general, Budget budget) =>
        Skeleton.Fragments is null
            ? new NetChart(Fragments.Of([], [])!, [], budget)
            : Solve(new ScopeProblem(Mrs, Constraints), budget);

    public FragmentGraph Necessary() => new ScopeProblem(Mrs, Constraints).Dominance();

    private Translated Translate()
    {
        var graph = MrsTranslation.Translate(Mrs, Qeqs);
        try
        {
            return new(NetNormalisation.Normalise(Mrs, graph, CancellationToken.None), null);
        }
        catch (UtoolException error)
        {
            return new(graph, error);
        }
    }

    private sealed record Translated(DominanceGraph Graph, UtoolException? Error);
}
