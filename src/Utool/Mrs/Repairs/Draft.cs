using Utool.Basics;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// An MRS while it is being repaired. No edit takes a predication away. Each makes a new MRS and so costs linear time,
/// and the <see cref="Outline"/> and its slots from before an edit are out of date after it.
/// </summary>
internal sealed class Draft
{
    private readonly ExactScoping start;
    private readonly VariablePool variables;
    private readonly Limits limits;
    private readonly CancellationToken token;
    private MrsStructure mrs;
    private Outline? outline;

    /// <param name="start">The MRS after the standard repairs.</param>
    /// <param name="remedy">Whether the guesses are kept, or are made only to find the faults.</param>
    /// <param name="limits">For the search for a reading.</param>
    /// <param name="token">Cancels any edit.</param>
    public Draft(ExactScoping start, Remedy remedy, Limits limits, CancellationToken token)
    {
        this.start = start;
        this.limits = limits;
        this.token = token;
        mrs = start.Mrs.Mrs with { HandleConstraints = [.. start.Qeqs] };
        variables = new(mrs.Variables);
        Log = new(start.Mrs.Given, remedy);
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
    public List<FreeVariable> Free => start.Mrs.Binders.Free;

    /// <summary>Whether <see cref="Try"/> tests each choice, which is slow and seldom needed.</summary>
    public bool IsCareful { get; init; }

    /// <summary>Whether a choice was made that a careful draft would have tested.</summary>
    public bool HasChosen { get; private set; }

    /// <summary>
    /// Limits for a search that only looks ahead. Halfway through its repairs, an MRS may be one that only a long
    /// search decides, and the steps that follow make it easy.
    /// </summary>
    public static Limits ForTrial(Limits limits) =>
        limits with { MaxMemoryBytes = Math.Min(limits.MaxMemoryBytes, 4 << 20) };

    /// <summary>The MRS as it now stands, with all repairs so far.</summary>
    public ExactScoping Scope() => Log.Findings.Count == 0 ? start : Scope(limits);

    /// <summary>The same, but null unless a short search finds a reading.</summary>
    public ExactScoping? ScopeIfSolvable()
    {
        if (Outline.Floaters.Count > Outline.Slots.Count(slot => slot.IsOpen)) return null;
        // An argument that is the top would pass as unexpressed, and a reading would fill it with the whole.
        if (Outline.Slots.Exists(slot => !slot.IsTop && slot.Handle == mrs.Top)) return null;
        var trial = ForTrial(limits);
        try
        {
            var scoping = Scope(trial);
            return scoping.HasReading(trial, token) ? scoping : null;
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
        {
            return null;
        }
    }

    /// <summary>Makes an edit that has alternatives, unless the draft is careful and it leads to a conflict.</summary>
    public bool Try(Action edit)
    {
        HasChosen = true;
        bool isTested = IsCareful && IsConsistent();
        var before = mrs;
        edit();
        if (!isTested || IsConsistent()) return true;
        Restore(before);
        return false;
    }

    /// <summary>
    /// As few of some slots as must be edited to get a reading, or none if even all do not help. No edit is kept.
    /// </summary>
    public List<Slot> Fewest(List<Slot> slots, Action<Slot> edit)
    {
        bool Suffice(List<Slot> some)
        {
            var before = mrs;
            some.ForEach(edit);
            bool isSolvable = ScopeIfSolvable() is not null;
            Restore(before);
            return isSolvable;
        }
        return slots.Count > 0 && Suffice(slots) ? Subsets.Minimal(slots, Suffice) : [];
    }

    /// <summary>Whether the qeqs and bindings, and those others that are asked for, fit into one tree.</summary>
    public bool IsConsistent(Func<MrsSkeleton, ScopeConstraint, bool>? counts = null)
    {
        var scoping = new ExactScoping(start.Mrs.For(mrs), [.. mrs.HandleConstraints], []);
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
        foreach (var moved in predications) Replace(moved, moved.With(label, [.. moved.Arguments]));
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

    /// <summary>Puts another handle into a slot. Qeqs stay with the old one, unless they would dangle there.</summary>
    public void SetHandle(Slot slot, Variable handle)
    {
        if (slot.Owner is null) Mrs = mrs with { Top = handle };
        else SetArgument(slot, handle);

        if (slot.Handle is not { } old || old == mrs.Top) return;
        if (!mrs.Predications.Any(predication => Outline.Uses(predication, old))) DropQeqs(old);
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

    private void SetArgument(Slot slot, Variable handle)
    {
        foreach (var member in Outline.At(slot.Owner!.Label))
        {
            bool IsSlot(Argument argument) =>
                argument.Variable == slot.Handle && (!member.IsQuantifier || argument.Role == slot.Role);
            if (!member.Arguments.Any(IsSlot)) continue;
            var arguments = member.Arguments.Select(old => IsSlot(old) ? old with { Variable = handle } : old);
            Replace(member, member.With(member.Label, [.. arguments]));
        }
    }

    private ExactScoping Scope(Limits within)
    {
        var skeleton = start.Mrs.For(mrs);
        within.CheckFragments(skeleton.Graph.FragmentCount);
        List<Finding> repairs = [.. start.Repairs.Where(old => !StandardRepairs.IsUnexpressed(old)), .. Log.Findings];
        return StandardRepairs.LeaveUnexpressed(skeleton, [.. mrs.HandleConstraints], repairs, within, token);
    }

    private void Restore(MrsStructure earlier)
    {
        variables.All = earlier.Variables;
        mrs = earlier;
        outline = null;
    }
}
