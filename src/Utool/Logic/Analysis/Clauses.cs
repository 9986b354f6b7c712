using Utool.Logic.Tables;
using Utool.Mrs.Words;

namespace Utool.Logic.Analysis;

/// <summary>
/// Finds the structure within labels. Predications with one label are not always a conjunction: the ERG has
/// hoot(e4), loud(e7, e4), or(e2, e4, e5), sleep(e5) under one label for "hoots loudly or sleeps". So they are put
/// into trees, a conjunct below its coordination and a modifier below what it modifies.
/// </summary>
internal sealed class Clauses
{
    private readonly MrsIndex index;
    private readonly NounPhrases phrases;
    private readonly Dictionary<Predication, Clause> clauses = [];
    private readonly ILookup<Variable, Clause> roots;

    public Clauses(MrsIndex index, NounPhrases phrases)
    {
        this.index = index;
        this.phrases = phrases;
        All = [.. index.Predications.Except(phrases.Absorbed).Select(member => new Clause(member, index.MeaningOf(member)))];
        foreach (var clause in All) clauses[clause.Predication] = clause;

        var others = All.FindAll(clause => clause.Predication.BoundVariable is null);
        foreach (var clause in others) TakeConjuncts(clause);
        foreach (var clause in others) Classify(clause);
        foreach (var clause in others) JoinHost(clause);
        MarkReferences(others);
        roots = All.Where(clause => clause.Parent is null).ToLookup(clause => clause.Predication.Label);
    }

    public List<Clause> All { get; }

    public IEnumerable<Clause> RootsAt(Variable label) => roots[label];

    private static bool IsAboutEvent(Clause clause) =>
        MrsIndex.Intrinsic(clause.Predication) is not { IsIndividual: true };

    private static bool CanAdopt(Clause parent, Clause child)
    {
        var top = parent;
        while (top.Parent is not null) top = top.Parent;
        return child.Parent is null && top != child;
    }

    private bool CoordinatesEvents(Clause clause) =>
        clause.Meaning is Meaning.And or Meaning.Or or Meaning.Nor or Meaning.Operator
        && IsAboutEvent(clause)
        && !index.HasChildren(clause.Predication);

    private void TakeConjuncts(Clause clause)
    {
        if (!CoordinatesEvents(clause)) return;
        foreach (string role in MrsIndex.ConjunctRoles(clause.Predication))
        {
            if (ClauseAbove(clause.Predication[role], clause.Predication.Label) is not { } conjunct) continue;
            if (!CanAdopt(clause, conjunct)) continue;
            conjunct.Parent = clause;
            clause.Conjuncts[role] = conjunct;
        }
    }

    /// <summary>The clause of a label that is about an event, or has it in its scope, as "probably sleeps" does.</summary>
    private Clause? ClauseAbove(Variable? happening, Variable label)
    {
        var found = happening is { IsIndividual: false } ? index.HeadOf(happening) : null;
        HashSet<Predication> seen = [];
        while (found is not null && found.Label != label) found = seen.Add(found) ? index.Above(found.Label) : null;
        return found is { BoundVariable: null } ? clauses.GetValueOrDefault(found) : null;
    }

    private void Classify(Clause clause)
    {
        var predication = clause.Predication;
        int children = index.Skeleton.ChildArguments(predication).Count;
        int parts = children + clause.Conjuncts.Count;
        clause.IsLogical = IsAboutEvent(clause) && clause.Meaning switch
        {
            Meaning.Negation => children == 1 || (children == 0 && Host(clause) is not null),
            Meaning.And => parts > 0,
            Meaning.Or or Meaning.Nor => parts == 2,
            Meaning.If or Meaning.Unless => children == 2 && predication["ARG1"] is { IsHandle: true },
            Meaning.Identity => children == 0 && IsEquation(predication["ARG1"], predication["ARG2"]),
            Meaning.Existence => children == 0,
            Meaning.Transparent => children == 1,
            _ => false,
        };

        bool isHedge = clause.Meaning is Meaning.Hedge or Meaning.Comparative or Meaning.Negation
            or Meaning.AtLeast or Meaning.AtMost or Meaning.Exactly or Meaning.MoreThan or Meaning.FewerThan;
        // With a conjunct that was not found, nothing else in the label can be taken as asserted.
        bool isIncomplete = CoordinatesEvents(clause) && clause.Meaning != Meaning.And && parts < 2;
        clause.IsHedge = isIncomplete || (isHedge && children == 0 && IsAboutEvent(clause));
    }

    /// <summary>"They are two owls" and "two owls are the problem" do not say that each owl is that one thing.</summary>
    private bool IsEquation(Variable? subject, Variable? complement)
    {
        if (subject is null || complement is null) return false;
        if (phrases.Of(complement) is { IsGroup: true } group)
        {
            return group.Force == Force.Coordinated && subject.ValueOf("NUM") == "sg";
        }
        return phrases.Of(subject) is not { IsGroup: true } || phrases.Of(complement)?.Force == Force.Some;
    }

    /// <summary>The clause of the same label whose event it modifies, or shares.</summary>
    private Clause? Host(Clause clause)
    {
        var predication = clause.Predication;
        foreach (var variable in new[] { predication["ARG1"], predication["ARG0"] })
        {
            if (variable is not { IsIndividual: false } || index.HeadOf(variable) is not { } head) continue;
            if (head != predication && head.Label == predication.Label) return clauses.GetValueOrDefault(head);
        }
        return null;
    }

    private void JoinHost(Clause clause)
    {
        if (clause.Parent is not null)
        {
            // A conjunct has nothing to take scope over.
            clause.IsLogical &= !clause.IsHedge;
            clause.IsHedge = false;
        }
        else if (clause.Conjuncts.Count == 0 && Host(clause) is { } host && CanAdopt(host, clause))
        {
            clause.Parent = host;
            host.Modifiers.Add(clause);
        }
    }

    /// <summary>A connective that is referred to gets an atom, and so may refer to others in its turn.</summary>
    private void MarkReferences(List<Clause> others)
    {
        var open = new Stack<Clause>(others);
        while (open.TryPop(out var clause))
        {
            foreach (var variable in clause.Variables.ToList())
            {
                if (index.HeadOf(variable) is not { } head || head == clause.Predication) continue;
                if (!clauses.TryGetValue(head, out var referred) || referred.IsReferredTo) continue;
                referred.IsReferredTo = true;
                open.Push(referred);
            }
        }
    }
}
