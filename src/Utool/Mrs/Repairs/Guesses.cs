using Utool.Mrs.Findings;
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
        TangledHandles.PartSharedHoles,
        TangledHandles.MergeTwoQeqs,
        Circles.Mend,
        Quantifiers.ReleaseFromArguments,
        SharedLabels.Mend,
        TightLabels.MendPlainTop,
        OpenSlots.CloseRestrictions,
        OpenSlots.CloseArguments,
        FloatingLabels.Mend,
        EmptyHoles.Mend,
        TightLabels.MendOtherTop,
        Quantifiers.FreeBodies,
        TightLabels.MendArguments,
    ];

    /// <summary>The steps whose faults need not cost an MRS its readings.</summary>
    private static readonly Action<Draft>[] MildSteps =
    [
        Quantifiers.CorrectRoles,
        Quantifiers.GiveOwnLabels,
        OpenSlots.CloseRestrictions,
        OpenSlots.CloseArguments,
        FloatingLabels.Mend,
    ];

    /// <summary>The same scoping if it has a reading, and else one with as few steps as give it one.</summary>
    public static ExactScoping Apply(ExactScoping scoping, Limits limits, CancellationToken token)
    {
        bool isDone = scoping.Repairs.Exists(static repair => repair.Remedy == Remedy.OnRequest);
        if (isDone || scoping.Mrs.Mrs.Predications.IsEmpty || scoping.HasReading(limits, token)) return scoping;

        var draft = new Draft(scoping, Remedy.OnRequest, limits, token);
        var mended = Mend(draft);
        if (!draft.HasChosen || mended.Mrs.Binders.IsIllFormed || mended.HasReading(limits, token)) return mended;

        var careful = Mend(new(scoping, Remedy.OnRequest, limits, token) { IsCareful = true });
        return careful.HasReading(limits, token) ? careful : mended;
    }

    /// <summary>The faults of an MRS that has a reading in spite of them.</summary>
    public static List<Finding> HarmlessFaults(ExactScoping scoping, Limits limits, CancellationToken token)
    {
        if (IsTidy(scoping)) return [];
        // The steps go by qeqs, and would take a hole that only outscopes something to be open.
        if (scoping.Qeqs.Exists(qeq => qeq.IsDominance && !scoping.Mrs.IsLabel(qeq.High))) return [];
        var draft = new Draft(scoping, Remedy.NotNeeded, limits, token);
        foreach (var step in MildSteps) step(draft);
        return draft.Log.Findings;
    }

    private static ExactScoping Mend(Draft draft)
    {
        for (int round = 0; round < Rounds; round++)
        {
            var atStart = draft.Mrs;
            foreach (var step in Steps)
            {
                var before = draft.Mrs;
                step(draft);
                if (!ReferenceEquals(draft.Mrs, before) && draft.ScopeIfSolvable() is { } scoping) return scoping;
            }
            if (ReferenceEquals(draft.Mrs, atStart)) break;
        }
        return draft.Scope();
    }

    /// <summary>
    /// Spares most MRSs the mild steps. Given a reading, there are as many holes as fragments. So if each quantifier
    /// has its own label and each hole but a BODY is qeq to a label without one, no label is left to float.
    /// </summary>
    private static bool IsTidy(ExactScoping scoping)
    {
        var mrs = scoping.Mrs;
        var isQuantifier = new bool[mrs.Graph.NodeCount];
        foreach (var predication in mrs.Mrs.Predications)
        {
            if (!predication.IsQuantifier) continue;
            int node = mrs.NodeOf(predication.Label);
            if (mrs.PredicationCountAt(node) > 1) return false;
            isQuantifier[node] = true;
        }

        var hasEnd = new bool[mrs.Graph.NodeCount];
        foreach (var (high, _, low) in scoping.Qeqs)
        {
            if (mrs.NodeOf(high) >= 0 && !isQuantifier[mrs.NodeOf(low)]) hasEnd[mrs.NodeOf(high)] = true;
        }
        for (int node = 0; node < hasEnd.Length; node++)
        {
            if (mrs.Graph.IsHole(node) && !hasEnd[node] && !mrs.IsBody(node)) return false;
        }
        return Roles.Typos(mrs.Mrs).Count == 0;
    }
}
