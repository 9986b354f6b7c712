using Utool.Basics;
using Utool.Graphs;
using Utool.Mrs.Translation;
using Utool.Solving;
using Utool.Solving.Charts;

namespace Utool.Mrs.Scoping;

/// <summary>The readings of an MRS by MRS's own definition: <c>normalisation=exact</c>.</summary>
internal sealed class ExactScoping : IScoping
{
    private Translated? translated;

    // Repairs, the check and the solver all ask whether there is a reading. Threads may race, but write the same.
    private ScopePlan? plan;
    private bool isKnownSolvable;

    /// <param name="mrs">The fragments.</param>
    /// <param name="qeqs">The handle constraints, none of which may dangle.</param>
    /// <param name="repairs">What was done to the MRS to get these.</param>
    public ExactScoping(MrsSkeleton mrs, List<HandleConstraint> qeqs, List<Finding> repairs)
    {
        Mrs = mrs;
        Qeqs = qeqs;
        Repairs = repairs;
        Constraints = new(qeqs.Count + mrs.Bindings.Count + 1);
        if (mrs.Mrs.Top is { } top && mrs.NodeOf(top) >= 0)
            Constraints.Add(new(ConstraintKind.Top, -1, mrs.NodeOf(top), 0));
        for (int i = 0; i < qeqs.Count; i++)
        {
            int high = mrs.NodeOf(qeqs[i].High), low = mrs.NodeOf(qeqs[i].Low);
            // A binding is plain dominance too, and the top hole dominates everything anyway.
            if (!qeqs[i].IsDominance) Constraints.Add(new(ConstraintKind.Qeq, high, low, i));
            else if (high >= 0) Constraints.Add(new(ConstraintKind.Binding, high, low, mrs.Bindings.Count + i));
        }
        for (int i = 0; i < mrs.Bindings.Count; i++)
        {
            var (_, quantifier, user) = mrs.Bindings[i];
            Constraints.Add(new(ConstraintKind.Binding, mrs.NodeOf(quantifier.Label), mrs.NodeOf(user.Label), i));
        }
    }

    public MrsSkeleton Mrs { get; }

    /// <summary>Those that are left after the repairs.</summary>
    public List<HandleConstraint> Qeqs { get; }

    /// <summary>The faults that were mended, in the order of their repairs.</summary>
    public List<Finding> Repairs { get; }

    public List<ScopeConstraint> Constraints { get; }

    public DominanceGraph Skeleton => Mrs.Graph;

    /// <summary>For callers that have no token. All others call <see cref="GetGraph"/> first.</summary>
    public DominanceGraph Graph => GetGraph(default);

    /// <summary>As <see cref="GetNetError"/>, once the graph is made.</summary>
    public UtoolException? NetError => GetNetError(default);

    public static Chart Solve(ScopeProblem problem, Budget budget) => new ScopePlan(problem, budget.Token).MakeChart(budget);

    /// <summary>The net, or else the graph before normalisation, whose solved forms are not the readings.</summary>
    public DominanceGraph GetGraph(CancellationToken token) => (translated ??= Translate(token)).Graph;

    /// <summary>Why the graph is no net, or null if it is one.</summary>
    public UtoolException? GetNetError(CancellationToken token) => (translated ??= Translate(token)).Error;

    /// <summary>The handle constraint that a constraint stands for, if it is no binding and not the top.</summary>
    public HandleConstraint? SourceOf(ScopeConstraint constraint) => constraint.Kind switch
    {
        ConstraintKind.Qeq => Qeqs[constraint.Source],
        ConstraintKind.Binding when constraint.Source >= Mrs.Bindings.Count => Qeqs[constraint.Source - Mrs.Bindings.Count],
        _ => null,
    };

    public Chart Solve(bool general, Budget budget)
    {
        if (Skeleton.Fragments is null) return new NetChart(Fragments.Of([], [])!, [], budget);
        return GetPlan(budget.Token).MakeChart(budget);
    }

    /// <summary>For an MRS whose fragments are trees.</summary>
    public ScopePlan GetPlan(CancellationToken token) => plan ??= new(new(Mrs, Constraints), token);

    /// <summary>False also for an MRS that is refused as ill-formed.</summary>
    public bool HasReading(Limits limits, CancellationToken token)
    {
        if (Mrs.Binders.IsIllFormed) return false;
        if (isKnownSolvable || plan is { IsKnownSolvable: true }) return true;
        var budget = new Budget(limits);
        using var scope = budget.Lock.Enter(token);
        return isKnownSolvable = !Solve(general: false, budget).IsEmpty;
    }

    private Translated Translate(CancellationToken token)
    {
        var graph = MrsTranslation.Translate(Mrs, Qeqs);
        try
        {
            return new(NetNormalisation.Normalise(Mrs, graph, token), null);
        }
        catch (UtoolException error)
        {
            return new(graph, error);
        }
    }

    private sealed record Translated(DominanceGraph Graph, UtoolException? Error);
}
