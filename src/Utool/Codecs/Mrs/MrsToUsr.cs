using Utool.Basics;
using Utool.Mrs.Findings;
using Utool.Mrs.Repairs;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;
using Utool.Solving;

namespace Utool.Codecs.Mrs;

/// <summary>The way from an MRS to a USR, as the options of its codec ask.</summary>
internal static class MrsToUsr
{
    public static Usr Translate(MrsStructure mrs, CodecInput input, bool isClassic)
    {
        var style = input.Options["labelStyle"] switch
        {
            "rich" => LabelStyle.Rich,
            "full" => LabelStyle.Full,
            _ => LabelStyle.Plain,
        };
        var labelling = new Labelling(style, DropsRel: !isClassic);
        bool isExact = input.Options["normalisation"] == "exact";
        return isExact ? Exact(mrs, labelling, input) : AsGraph(mrs, labelling, input);
    }

    private static Usr Exact(MrsStructure mrs, Labelling labelling, CodecInput input)
    {
        var scoping = Repaired(mrs, labelling, input);
        if (Refusal.Of(scoping.Mrs, allowsDroppedArguments: true) is { } refusal)
            throw WithHint(refusal, scoping.Mrs, input);
        return new(scoping, scoping.Mrs, Warnings(scoping));
    }

    /// <summary>The classic translation repairs nothing unasked, and nothing that it can solve as it is.</summary>
    private static Usr AsGraph(MrsStructure mrs, Labelling labelling, CodecInput input)
    {
        var skeleton = new MrsSkeleton(LabelEquations.Solve(mrs), labelling) { Given = mrs };
        // Unlike graphs, MRSs take more than linear time to translate.
        input.Limits.CheckFragments(skeleton.Graph.FragmentCount);
        try
        {
            if (Refusal.Of(skeleton, allowsDroppedArguments: false) is { } refusal) throw refusal;
            var scoping = Graph(skeleton, skeleton.Mrs.HandleConstraints, input);
            if (!input.Repair || IsSolvable(scoping, input)) return new(scoping, skeleton, []);
        }
        catch (UtoolException refusal) when (refusal.Findings.Count > 0)
        {
            if (!input.Repair) throw WithHint(refusal, skeleton, input);
        }

        var mended = Repaired(mrs, labelling, input);
        if (Refusal.Of(mended.Mrs, allowsDroppedArguments: true) is { } remaining) throw remaining;
        return new(Graph(mended.Mrs, mended.Qeqs, input), mended.Mrs, Warnings(mended));
    }

    private static ExactScoping Repaired(MrsStructure mrs, Labelling labelling, CodecInput input)
    {
        var scoping = StandardRepairs.Apply(mrs, labelling, input.Limits, input.CancellationToken);
        return input.Repair ? Guesses.Apply(scoping, input.Limits, input.CancellationToken) : scoping;
    }

    private static GraphScoping Graph(MrsSkeleton skeleton, IEnumerable<HandleConstraint> qeqs, CodecInput input)
    {
        var graph = MrsTranslation.Translate(skeleton, qeqs);
        return new(MustBeNet(input) ? NetNormalisation.Normalise(skeleton, graph, input.CancellationToken) : graph);
    }

    private static bool MustBeNet(CodecInput input) => input.Options["normalisation"] == "nets";

    private static bool IsSolvable(GraphScoping scoping, CodecInput input)
    {
        var budget = new Budget(input.Limits);
        using var scope = budget.Lock.Enter(input.CancellationToken);
        return !scoping.Solve(general: true, budget).IsEmpty;
    }

    private static UtoolException WithHint(UtoolException refusal, MrsSkeleton skeleton, CodecInput input) =>
        input.Repair
            ? refusal
            : RepairHint.AddTo(refusal, skeleton, MustBeNet(input), input.Limits, input.CancellationToken);

    private static string[] Warnings(ExactScoping scoping) =>
        scoping.Repairs.Count == 0 ? [] : [.. scoping.Repairs.Select(repair => repair.Warning).OfType<string>()];
}
