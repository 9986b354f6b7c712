using Utool.Mrs.Findings;

namespace Utool.Mrs.Repairs;

/// <summary>
/// A label that nothing gives a place is mostly that of a modifier whose rule forgot to identify the labels. So it is
/// conjoined with what it modifies, as the variables show it.
/// </summary>
internal static class FloatingLabels
{
    // A careful draft tests each host, and the later ones are ever less likely.
    private const int MostHosts = 4;

    public static void Mend(Draft draft)
    {
        if (draft.Outline.Main is not { } main) return;
        foreach (var label in draft.Outline.Floaters)
        {
            if (label == main) continue;
            var outline = draft.Outline;
            var linked = Links(label, outline).Where(link => !outline.IsAtOrAbove(label, link.Host));
            var toMain = new Link(outline.At(label)[0], null, main);
            var links = linked.DistinctBy(link => link.Host).Take(MostHosts).Append(toMain);
            var chosen = links.FirstOrDefault(link => draft.Try(() => draft.Conjoin(label, link.Host)));
            if (chosen is null) draft.Conjoin(label, (chosen = links.First()).Host);

            var log = draft.Log;
            string text = $"no {log.Terms.Qeq} gives {log.Describe(label, outline)} a place";
            log.Report(new(Kinds.FloatingLabel, text, $"it is conjoined with {log.Describe(chosen.Host, outline)}")
            {
                Nodes = [label],
                Culprits = [chosen.Member, chosen.Partner],
            });
        }
    }

    /// <summary>
    /// The likeliest first: the label that holds the ARG0 that is its ARG1, and then any that shares a variable. In
    /// both, events come first, since an individual is shared by all that is said of it in any clause.
    /// </summary>
    private static IEnumerable<Link> Links(Variable label, Outline outline)
    {
        var members = outline.At(label);
        foreach (var member in members.OrderBy(member => member["ARG1"] is { IsIndividual: true }))
        {
            foreach (var holder in outline.HoldersOf(member["ARG1"])) yield return new(member, holder, holder.Label);
        }

        var uses = members.SelectMany(member => member.Arguments, (member, argument) => (member, argument))
            .Where(use => use.argument is { AffectsScope: true, Variable.IsHandle: false })
            .OrderBy(use => use.argument.Variable!.Sort != "e");
        foreach (var (member, argument) in uses)
        {
            foreach (var user in outline.UsersOf(argument.Variable)) yield return new(member, user, user.Label);
        }
    }

    /// <summary>A predication of the floating label, another that it is tied to, and the label to join.</summary>
    private sealed record Link(Predication Member, Predication? Partner, Variable Host);
}
