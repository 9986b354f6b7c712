using Utool.Basics;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Findings;

/// <summary>
/// Whether an MRS hangs together. Two predications are linked if they share a label or an ARG0, or if an argument of
/// one, through its qeq if it has one, is the other's label or ARG0. This is PyDelphin's <c>is_connected</c>.
/// </summary>
internal static class Connectivity
{
    /// <summary>A finding for each part but the main one, which holds the index or else is the largest.</summary>
    public static void Check(MrsStructure mrs, List<Finding> findings)
    {
        var linked = Link(mrs);
        int PartOf(Predication predication) => linked.Find(predication.Label.Id);
        if (mrs.Predications.All(predication => PartOf(predication) == PartOf(mrs.Predications[0]))) return;

        var parts = mrs.Predications.GroupBy(PartOf).ToList();
        var main = parts.Find(part => mrs.Index is { } index && part.Key == linked.Find(index.Id))
            ?? parts.MaxBy(part => part.Count());
        foreach (var part in parts.Where(part => part != main))
        {
            string text = $"nothing links {string.Join(", ", part.Select(Terms.Of))} to the rest";
            var head = part.FirstOrDefault(predication => !predication.IsQuantifier) ?? part.First();
            findings.Add(new(Kinds.Disconnected, text, [.. part.Select(member => member.Label.Name).Distinct()])
            {
                Predicates = [head.Predicate],
                Place = mrs.PlaceOf(part.First()),
                Remedy = Remedy.NotNeeded,
            });
        }
    }

    /// <summary>Sets of variables, in which a predication goes with its label.</summary>
    private static DisjointSets Link(MrsStructure mrs)
    {
        var linked = new DisjointSets(mrs.Variables.Length);
        var isLabelOrArg0 = new bool[mrs.Variables.Length];
        foreach (var predication in mrs.Predications)
        {
            isLabelOrArg0[predication.Label.Id] = true;
            if (predication["ARG0"] is { } intrinsic) isLabelOrArg0[intrinsic.Id] = true;
        }
        var lowOf = new Variable?[mrs.Variables.Length];
        foreach (var qeq in mrs.HandleConstraints) lowOf[qeq.High.Id] = qeq.Low;

        foreach (var predication in mrs.Predications)
        {
            foreach (var argument in predication.Arguments)
            {
                if (argument.Variable is not { } value) continue;
                var target = argument.Role == "ARG0" ? value : lowOf[value.Id] ?? value;
                if (isLabelOrArg0[target.Id]) linked.Join(target.Id, predication.Label.Id);
            }
        }
        return linked;
    }
}
