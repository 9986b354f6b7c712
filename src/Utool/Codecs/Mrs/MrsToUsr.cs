using Utool.Mrs.Model;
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
        var skeleton = new MrsSkeleton(mrs, style, dropsRel: !isClassic);
        // Unlike graphs, MRSs take more than linear time to translate.
        input.Limits.CheckFragments(skeleton.Graph.FragmentCount);
        string normalisation = input.Options["normalisation"];
        if (normalisation == "exact")
        {
            var warnings = new List<string>();
            var scoping = ExactScoping.Repair(skeleton, warnings, input.Limits, input.CancellationToken);
            return new(scoping, scoping.Mrs, warnings);
        }
        var graph = MrsTranslation.Translate(skeleton, mrs.HandleConstraints);
        if (normalisation == "nets") graph = NetNormalisation.Normalise(skeleton, graph, input.CancellationToken);
        return new(new GraphScoping(graph), skeleton, []);
    }
}
