using Utool.Basics;
using Utool.Graphs;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Explaining;

/// <summary>Finds out why an MRS has no reading by MRS's own definition.</summary>
internal static class MrsConflicts
{
    private const long TrialMemory = 32 << 20;

    public static Conflict Find(ExactScoping scoping, Budget budget)
    {
        var mrs = scoping.Mrs;
        if (mrs.Graph.Fragments is null)
            return new("The handle arguments form no tree", [Classifier.ForestFault(mrs.Graph, mrs.Describe)]);

        var problem = new ScopeProblem(mrs, scoping.Constraints);
        var conflict = scoping.Constraints;
        bool IsInconsistent(List<ScopeConstraint> rest) => !new ScopeProblem(mrs, rest).IsConsistent(budget.Token);
        if (!problem.IsConsistent(budget.Token)) conflict = Subsets.Minimal(conflict, IsInconsistent);
        else if (!problem.IsBalanced) return Imbalance.Explain(scoping, problem);

        // Having to fill every hole can make a yet smaller set conflict.
        string caveat = "";
        bool IsUnsolvable(List<ScopeConstraint> rest)
        {
            long memory = Math.Min(budget.Limits.MaxMemoryBytes, TrialMemory);
            var trial = new Budget(budget.Limits with { MaxMemoryBytes = memory });
            using var scope = trial.Lock.Enter(budget.Token);
            try
            {
                return ExactScoping.Solve(new ScopeProblem(mrs, rest), trial).IsEmpty;
            }
            catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
            {
                caveat = " (the search for a smaller set was cut short)";
                return false;
            }
        }
        if (problem.IsBalanced) conflict = Subsets.Minimal(conflict, IsUnsolvable);

        Finding[] parts = [.. conflict.Select(constraint => Describe(scoping, constraint))];
        string? cause = TwoClaims(scoping, conflict) ?? ShutOut(mrs, conflict);
        return new(Conflicts.CannotHold(conflict.Count) + caveat, parts, cause);
    }

    /// <summary>Plain dominance would let one hole stand above the other, so this conflict surprises people.</summary>
    private static string? TwoClaims(ExactScoping scoping, List<ScopeConstraint> conflict)
    {
        var mrs = scoping.Mrs;
        var qeqs = conflict.Where(constraint => constraint.Kind == ConstraintKind.Qeq);
        if (qeqs.GroupBy(qeq => qeq.Lower).FirstOrDefault(group => group.Count() > 1) is not { } rivals) return null;
        string[] holes = [.. rivals.Select(qeq => mrs.Describe(scoping.Qeqs[qeq.Source].High))];
        string rule = mrs.Given.IsFromDmrs
            ? "Only quantifiers may come between the two ends of an /H link"
            : "Only quantifiers may come between a hole and the label that it is qeq to";
        return $"{rule}. So {mrs.Describe(rivals.Key)} cannot be in both {holes[0]} and {holes[1]}, "
            + "not even if one stands above the other";
    }

    /// <summary>A label as the top leaves no room above it.</summary>
    private static string? ShutOut(MrsSkeleton mrs, List<ScopeConstraint> conflict)
    {
        if (!conflict.Exists(constraint => constraint.Kind == ConstraintKind.Top)) return null;
        if (mrs.Mrs.Top is not { } top || !mrs.IsLabel(top)) return null;

        var fragments = mrs.Graph.Fragments!;
        int topFragment = fragments.FragmentOf(mrs.NodeOf(top));
        bool IsShutOut(Predication predication)
        {
            int node = mrs.NodeOf(predication.Label);
            if (!predication.IsQuantifier || fragments.FragmentOf(node) == topFragment) return false;
            return fragments.Holes(topFragment).IsEmpty
                || conflict.Exists(constraint => constraint.Kind == ConstraintKind.Binding && constraint.Upper == node);
        }
        string quantifiers = string.Join(" and ", mrs.Mrs.Predications.Where(IsShutOut).Select(Terms.Of));
        return quantifiers.Length == 0
            ? null
            : $"The top is a label and not a hole, which shuts out {quantifiers}. A top that is qeq to {top} would not";
    }

    private static Finding Describe(ExactScoping scoping, ScopeConstraint constraint)
    {
        var mrs = scoping.Mrs;
        string[] lower = [.. mrs.PredicationsAt(constraint.Lower).Take(1).Select(member => member.Predicate)];
        if (scoping.SourceOf(constraint) is { } qeq)
        {
            string relation = mrs.Given.IsFromDmrs ? "is linked to" : qeq.Relation;
            string text = $"{mrs.Describe(qeq.High)} {relation} {mrs.Describe(qeq.Low)}";
            var owner = constraint.Upper == ScopeConstraint.TopHole ? null : mrs.OwnerOf(constraint.Upper);
            return new(qeq.IsDominance ? "dominance" : "qeq", text, qeq.High.Name, qeq.Low.Name)
            {
                Predicates = owner is null ? lower : [owner.Predicate, .. lower],
                Place = mrs.Mrs.PlaceOf(qeq),
            };
        }
        if (constraint.Kind == ConstraintKind.Binding)
        {
            var (variable, quantifier, user) = mrs.Bindings[constraint.Source];
            var terms = new Terms(mrs.Given);
            string binder = terms.Label(quantifier.Label, [quantifier]);
            string text = $"{binder} binds {terms.Variable(variable)} in {terms.Label(user.Label, [user])}";
            return new("binding", text, quantifier.Label.Name, user.Label.Name)
            {
                Predicates = [quantifier.Predicate, user.Predicate],
                Place = mrs.Mrs.PlaceOf(user),
            };
        }
        string top = $"{mrs.Describe(constraint.Lower)} is the top, so nothing stands above it";
        return new("top", top, mrs.Graph.NameOf(constraint.Lower)) { Predicates = lower, Place = mrs.Mrs.TopPlace };
    }
}
