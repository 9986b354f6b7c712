using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// The repairs of <c>--repair</c>. Each step finds all faults of one kind in a <see cref="Draft"/>, reports them and
/// mends them, and the first step that gives a reading is the last. To add a kind, write a step, give it its place
/// below, and give its linguistic reason in docs/grammars.md.
/// </summary>
internal static class Guesses
{
    // Halfway through, an MRS may be one that only a long search decides. The steps that follow make it easy.
    private const long TrialMemory = 4 << 20;

    // A step can bring out a fault of an earlier kind, as when a split label parts two users of one hole.
    private const int Rounds = 2;

    /// <summary>
    /// First every quantifier comes to be one and to stand free, then no label has two claims, and then labels and
    /// slots are paired off. So a fault is reported by its cause: a noun without a quantifier is no floating label.
    /// </summary>
    private static readonly Action<Draft>[] Steps =
    [
        Quantifiers.CorrectRoles,
        Quantifiers.GiveOwnLabels,
        UnboundVariables.Mend,
        TangledHandles.SplitSelfScopes,
        TangledHandles.PartSharedHoles,
        TangledHandles.MergeTwoQeqs,
        Quantifiers.ReleaseFromArguments,
        SharedLabels.Mend,
        TopLabel.MendIfPlain,
        OpenSlots.CloseRestrictions,
        OpenSlots.CloseArguments,
        FloatingLabels.Mend,
        EmptyHoles.Mend,
        TopLabel.MendIfInTheWay,
    ];

    /// <summary>The same scoping if it has a reading, and else one with as few steps as give it one.</summary>
    public static ExactScoping Apply(ExactScoping scoping, Limits limits, CancellationToken token)
    {
        bool isDone = scoping.Repairs.Exists(static repair => repair.Remedy == Remedy.OnRequest);
        if (isDone || scoping.Mrs.Mrs.Predications.IsEmpty || scoping.HasReading(limits, token)) return scoping;

        var draft = new Draft(scoping, new(scoping.Mrs.Given, Remedy.OnRequest), token);
        var mended = Mend(draft, scoping, limits, token);
        if (!draft.HasChosen || mended.Mrs.Binders.IsIllFormed || mended.HasReading(limits, token)) return mended;

        var careful = new Draft(scoping, new(scoping.Mrs.Given, Remedy.OnRequest), token) { IsCareful = true };
        return Mend(careful, scoping, limits, token);
    }

    /// <summary>The faults that the steps find in an MRS that has a reading in spite of them.</summary>
    public static List<Finding> HarmlessFaults(ExactScoping scoping, CancellationToken token)
    {
        // The steps go by qeqs, and would take a hole that only outscopes something to be open.
        if (scoping.Qeqs.Exists(qeq => qeq.IsDominance && !scoping.Mrs.IsLabel(qeq.High))) return [];
        var draft = new Draft(scoping, new(scoping.Mrs.Given, Remedy.NotNeeded), token);
        foreach (var step in Steps) step(draft);
        return draft.Log.Findings;
    }

    private static ExactScoping Mend(Draft draft, ExactScoping start, Limits limits, CancellationToken token)
    {
        ExactScoping Scope(Limits within)
        {
            var kept = start.Repairs.Where(repair => !StandardRepairs.IsUnexpressed(repair));
            var skeleton = draft.ToSkeleton();
            within.CheckFragments(skeleton.Graph.FragmentCount);
            List<HandleConstraint> qeqs = [.. draft.Mrs.HandleConstraints];
            return StandardRepairs.LeaveUnexpressed(skeleton, qeqs, [.. kept, .. draft.Log.Findings], within, token);
        }

        var trial = limits with { MaxMemoryBytes = Math.Min(limits.MaxMemoryBytes, TrialMemory) };
        for (int round = 0; round < Rounds; round++)
        {
            var atStart = draft.Mrs;
            foreach (var step in Steps)
            {
                var before = draft.Mrs;
                step(draft);
                if (ReferenceEquals(draft.Mrs, before) || !MayHaveReading(draft.Outline)) continue;
                try
                {
                    var scoping = Scope(trial);
                    if (scoping.HasReading(trial, token)) return scoping;
                }
                catch (UtoolException error) when (error.Code == ErrorCodes.MemoryLimit)
                {
                    continue;
                }
            }
            if (ReferenceEquals(draft.Mrs, atStart)) break;
        }
        return draft.Log.Findings.Count == 0 ? start : Scope(limits);
    }

    /// <summary>Saves scoping an MRS that has more floating labels than open slots.</summary>
    private static bool MayHaveReading(Outline outline) => outline.Floaters.Count <= outline.Slots.Count(slot => slot.IsOpen);
}
