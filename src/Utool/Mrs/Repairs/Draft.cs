using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// An MRS while it is being repaired. No edit takes a predication away. Each makes a new MRS and so costs linear time,
/// and the <see cref="Outline"/> and its slots from before an edit are out of date after it.
/// </summary>
internal sealed class Draft
{
    private readonly MrsSkeleton start;
    private readonly VariablePool variables;
    private readonly CancellationToken token;
    private MrsStructure mrs;
    private Outline? outline;

    /// <param name="scoping">The MRS after the standard repairs.</param>
    /// <param name="log">Where the guesses are reported.</param>
    /// <param name="token">Cancels any edit.</param>
    public Draft(ExactScoping scoping, FaultLog log, CancellationToken token)
    {
        start = scoping.Mrs;
        mrs = start.Mrs;
        if (scoping.Qeqs.Count < mrs.HandleConstraints.Length) mrs = mrs with { HandleConstraints = [.. scoping.Qeqs] };
        variables = new(mrs.Variables);
        Log = log;
        this.token = token;
    }

    public MrsStructure Mrs
    {
        get => mrs;
        private set
        {
            token.ThrowIfCancellationRequested();
            mrs = value with { Variables = variables.All };
            outline = null;
        }
    }

    public Outline Outline => outline ??= new(mrs);

    public FaultLog Log { get; }

    /// <summary>The variables that had no quantifier when the draft was begun.</summary>
    public List<FreeVariable> Free => start.Binders.Free;

    /// <summary>Whether <see cref="Try"/> tests each choice, which is slow and seldom needed.</summary>
    public bool IsCareful { get; init; }

    /// <summary>Whether a choice was made that a careful draft would have tested.</summary>
    public bool HasChosen { get; private set; }

    public MrsSkeleton ToSkeleton() => start.For(mrs);

    /// <summary>Makes an edit that has alternatives, unless the draft is careful and it leads to a conflict.</summary>
    public bool Try(Action edit)
    {
        HasChosen = true;
        bool isTested = IsCareful && IsConsistent();
        var before = mrs;
        edit();
        if (!isTested || IsConsistent()) return true;
        variables.All = before.Variables;
        Mrs = before;
        return false;
    }

    /// <summary>Whether the qeqs and bindings, and those others that are asked for, fit into one tree.</summary>
    public bool IsConsistent(Func<MrsSkeleton, ScopeConstraint, bool>? counts = null)
    {
        var scoping = new ExactScoping(ToSkeleton(), [.. mrs.HandleConstraints], []);
        if (scoping.Skeleton.Fragments is null) return false;
        var constraints = scoping.Constraints
            .FindAll(constraint => counts?.Invoke(scoping.Mrs, constraint) ?? constraint.Kind != ConstraintKind.Top);
        return new ScopeProblem(scoping.Mrs, constraints).IsConsistent(token);
    }

    public Variable Fresh(string sort)
    {
        var variable = variables.Fresh(sort);
        Mrs = mrs;
        return variable;
    }

    public void Add(Predication predication) => Mrs = mrs with { Predications = mrs.Predications.Add(predication) };

    public void Replace(Predication old, Predication replacement) =>
        Mrs = mrs with { Predications = mrs.Predications.Replace(old, replacement) };

    /// <summary>Gives some predications a new label of their own.</summary>
    public Variable SplitOff(List<Predication> predications)
    {
        var label = Fresh("h");
        foreach (var predication in predications) Replace(predication, predication.With(label, [.. predication.Arguments]));
        return label;
    }

    /// <summary>Makes two labels one.</summary>
    public void Conjoin(Variable label, Variable target) =>
        Mrs = Renaming.Apply(mrs, variable => variable == label ? target : variable);

    public Variable ChangeSort(Variable old, string sort)
    {
        var changed = variables.ChangeSort(old, sort);
        Mrs = Renaming.Apply(mrs, variable => variable == old ? changed : variable);
        return changed;
    }

    public void AddQeq(Variable hole, Variable label) =>
        Mrs = mrs with { HandleConstraints = mrs.HandleConstraints.Add(new(hole, "qeq", label)) };

    /// <summary>Drops the qeqs from a handle to one label, or to any.</summary>
    public void DropQeqs(Variable high, Variable? low = null)
    {
        bool Matches(HandleConstraint qeq) => qeq.High == high && qeq.Low == (low ?? qeq.Low) && !qeq.IsDominance;
        Mrs = mrs with { HandleConstraints = mrs.HandleConstraints.RemoveAll(Matches) };
    }

    /// <summary>Puts another handle into a slot. Qeqs stay with the old one.</summary>
    public void SetHandle(Slot slot, Variable handle)
    {
        if (slot.Owner is not { } owner)
        {
            Mrs = mrs with { Top = handle };
            return;
        }
        foreach (var member in Outline.At(owner.Label))
        {
            bool IsSlot(Argument argument) =>
                argument.Variable == slot.Handle && (!member.IsQuantifier || argument.Role == slot.Role);
            if (!member.Arguments.Any(IsSlot)) continue;
            var arguments = member.Arguments.Select(old => IsSlot(old) ? old with { Variable = handle } : old);
            Replace(member, member.With(member.Label, [.. arguments]));
        }
    }

    /// <summary>Makes a slot a hole that claims nothing, and returns that hole.</summary>
    public Variable Release(Slot slot)
    {
        if (slot.Handle is { } hole && !Outline.IsLabel(hole))
        {
            DropQeqs(hole);
            return hole;
        }
        var fresh = Fresh("h");
        SetHandle(slot, fresh);
        return fresh;
    }

    /// <summary>Makes a slot claim another label, by a qeq unless it held the old one directly.</summary>
    public void Redirect(Slot slot, Variable label)
    {
        if (!slot.IsTop && slot.Handle == slot.End) SetHandle(slot, label);
        else AddQeq(Release(slot), label);
    }
}
