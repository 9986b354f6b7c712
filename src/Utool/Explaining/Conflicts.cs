using Utool.Basics;
using Utool.Graphs;
using Utool.Mrs.Scoping;
using Utool.Solving;

namespace Utool.Explaining;

/// <summary>Finds out why a USR has no reading.</summary>
internal static class Conflicts
{
    /// <summary>The cause in a sentence, and the constraints or parts that it speaks of.</summary>
    public static (string Problem, Finding[] Findings) Find(Usr usr, Budget budget) =>
        usr.Scoping is ExactScoping exact ? InMrs(exact, budget) : InGraph(usr, budget);

    /// <summary>
    /// A subset that has no solution, and has one without any of its members. Constraints are dropped in
    /// blocks that halve, since most of them are not involved.
    /// </summary>
    public static List<T> Minimise<T>(List<T> constraints, Func<List<T>, bool> isSolvable)
    {
        for (int block = Math.Max(1, constraints.Count / 2); block > 0; block /= 2)
        {
            for (int end = constraints.Count; end > 0; end -= block)
            {
                List<T> rest = [.. constraints[..Math.Max(0, end - block)], .. constraints[end..]];
                if (!isSolvable(rest)) constraints = rest;
            }
        }
        return constraints;
    }

    private static (string, Finding[]) InGraph(Usr usr, Budget budget)
    {
        var graph = usr.Graph;
        var conflict = Minimise([.. graph.DominanceEdges],
            edges => !new GraphScoping(graph.WithEdges([.. edges])).Solve(general: true, budget.Derive()).IsEmpty);
        return (
            CannotHold(conflict.Count),
            [
                .. conflict.Select(edge => new Finding(
                    "dominance",
                    $"{usr.Describe(edge.From)} dominates {usr.Describe(edge.To)}",
                    graph.NameOf(edge.From),
                    graph.NameOf(edge.To))),
            ]);
    }

    private static (string, Finding[]) InMrs(ExactScoping scoping, Budget budget)
    {
        var mrs = scoping.Mrs;
        if (mrs.Graph.Fragments is null)
            return ("The handle arguments form no tree", [Classifier.ForestFault(mrs.Graph, mrs.Describe)]);

        var problem = new ScopeProblem(mrs, scoping.Constraints);
        var conflict = scoping.Constraints;
        if (!problem.IsConsistent(budget.Token))
            conflict = Minimise(conflict, rest => new ScopeProblem(mrs, rest).IsConsistent(budget.Token));
        else if (!problem.IsBalanced) return Imbalance(scoping, problem);

        // Having to fill every hole can make a yet smaller set conflict.
        bool smallest = true;
        if (problem.IsBalanced)
        {
            var limits = budget.Limits with { MaxMemoryBytes = Math.Min(budget.Limits.MaxMemoryBytes, 32 << 20) };
            conflict = Minimise(conflict, rest =>
            {
                var trial = new Budget(limits);
                using var scope = trial.Lock.Enter(budget.Token);
                try
                {
                    return !ExactScoping.Solve(new ScopeProblem(mrs, rest), trial).IsEmpty;
                }
                catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
                {
                    smallest = false;
                    return true;
                }
            });
        }
        string cause = CannotHold(conflict.Count) + (smallest ? "" : " (the search for a smaller set was cut short)");
        return (cause, [.. conflict.Select(constraint => Describe(scoping, constraint))]);
    }

    private static string CannotHold(int constraints) =>
        constraints == 1 ? "This constraint cannot hold" : $"These {constraints} constraints cannot hold together";

    private static (string, Finding[]) Imbalance(ExactScoping scoping, ScopeProblem problem)
    {
        var (mrs, fragments) = (scoping.Mrs, problem.Fragments);
        var all = Enumerable.Range(0, fragments.Count);
        var findings =
            fragments.HoleCount >= fragments.Count
                ? from fragment in all
                  from hole in fragments.Holes(fragment).ToArray()
                  where
                      !problem.IsTransparent(hole)
                      && !problem.Qeqs.Exists(qeq => qeq.Node == hole && problem.TransparentHoles(qeq.To) == 0)
                  select new Finding("hole", $"no qeq says what ends up in {mrs.Describe(hole)}", mrs.Graph.NameOf(hole))
                : from fragment in all
                  where
                      problem.TransparentHoles(fragment) == 0
                      && fragment != problem.TopFragment
                      && !problem.Qeqs.Exists(qeq => qeq.To == fragment)
                  select new Finding(
                      "fragment",
                      $"no qeq gives {mrs.Describe(fragments.Root(fragment))} a place",
                      mrs.Graph.NameOf(fragments.Root(fragment)));
        return (
            $"A reading has one fragment in each hole, but there are {fragments.Count} fragments for {fragments.HoleCount + 1} holes, counting the top",
            [.. findings]);
    }

    private static Finding Describe(ExactScoping scoping, ScopeConstraint constraint)
    {
        var mrs = scoping.Mrs;
        switch (constraint.Kind)
        {
            case ConstraintKind.Qeq:
                var (high, relation, low) = scoping.Qeqs[constraint.Source];
                return new("qeq", $"{mrs.Describe(high)} {relation} {mrs.Describe(low)}", high.Name, low.Name);
            case ConstraintKind.Binding:
                var (variable, quantifier, user) = mrs.Bindings[constraint.Source];
                return new(
                    "binding",
                    $"{quantifier.Label} ({quantifier}) binds {variable} in {user.Label} ({user})",
                    quantifier.Label.Name,
                    user.Label.Name);
            default:
                return new(
                    "top",
                    $"{mrs.Describe(constraint.Lower)} is the top, so nothing stands above it",
                    mrs.Graph.NameOf(constraint.Lower));
        }
    }
}
