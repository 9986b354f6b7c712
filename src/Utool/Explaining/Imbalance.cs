using Utool.Mrs.Repairs;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Explaining;

/// <summary>Names the holes or the fragments that are left over when there are not as many of each.</summary>
internal static class Imbalance
{
    public static Conflict Explain(ExactScoping scoping, ScopeProblem problem)
    {
        var fragments = problem.Fragments;
        int holes = fragments.HoleCount + 1;
        var parts = holes > fragments.Count ? SpareHoles(scoping) : SpareFragments(scoping.Mrs, problem);
        string counts = $"there are {fragments.Count} fragments for {holes} holes, counting the top";
        return new($"A reading has one fragment in each hole, but {counts}", [.. parts]);
    }

    private static IEnumerable<Finding> SpareHoles(ExactScoping scoping)
    {
        var mrs = scoping.Mrs;
        var outline = new Outline(mrs.Mrs with { HandleConstraints = [.. scoping.Qeqs] });
        foreach (var slot in outline.Slots)
        {
            if (!slot.IsOpen || (slot.IsTop && outline.Main is not null)) continue;
            // Quantifiers can fill an open top, but then the BODY of the last one is left.
            var hole = slot is { IsTop: true, Quantifier: null } && EmptyHoles.OutermostQuantifier(outline) is { } last
                ? last["BODY"]
                : slot.Vacancy;
            if (hole is null || (mrs.NodeOf(hole) < 0 && !slot.IsTop)) continue;
            string text = outline.Floaters.Exists(floater => floater != outline.Main)
                ? $"no {new Terms(mrs.Given).Qeq} says what ends up in {mrs.Describe(hole)}"
                : $"nothing is left to fill {mrs.Describe(hole)}";
            yield return new("hole", text, hole.Name);
        }
    }

    private static IEnumerable<Finding> SpareFragments(MrsSkeleton mrs, ScopeProblem problem)
    {
        var claimed = problem.Qeqs.Select(qeq => qeq.To).Append(problem.TopFragment).ToHashSet();
        for (int fragment = 0; fragment < problem.Fragments.Count; fragment++)
        {
            if (problem.TransparentHoles(fragment) > 0 || claimed.Contains(fragment)) continue;
            int root = problem.Fragments.Root(fragment);
            string text = $"no {new Terms(mrs.Given).Qeq} gives {mrs.Describe(root)} a place";
            yield return new("fragment", text, mrs.Graph.NameOf(root));
        }
    }
}
