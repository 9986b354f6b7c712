using Utool.Reduction.Weakening;
using Utool.Solving.Charts;

namespace Utool.Reduction;

/// <summary>Applies equivalences, weakening rules or both to a chart.</summary>
internal static class Reducer
{
    public static Chart Reduce(Chart plain, NodeLabels labels, Equivalences? equivalences, RewriteRules? rules)
    {
        // Labels that do not occur change nothing, and the plain chart can be counted without building it.
        if (equivalences is not null && !labels.HasAny(equivalences.Labels)) equivalences = null;
        if (rules is not null && !MayMatch(rules, labels)) rules = null;
        if ((equivalences is null && rules is null) || plain.IsEmpty) return plain;

        var permutations = equivalences is null ? null : new Permutations(equivalences, labels);
        if (rules is not null && Weaken(plain.Merged, labels, rules, permutations) is { } weakest) return weakest;
        if (permutations is null) return plain;
        return (Chart?)ClassChart.Of(plain, permutations) ?? new EliminatedChart(plain.Merged, permutations);
    }

    private static bool MayMatch(RewriteRules rules, NodeLabels labels) =>
        rules.Rules.Exists(rule => !rule.Left.Labels.Any() || labels.HasAny(rule.Left.Labels));

    /// <summary>Null if no rule can apply. The rules' equations join the permutations all the same.</summary>
    private static WeakestChart? Weaken(Chart whole, NodeLabels labels, RewriteRules rules, Permutations? permutations)
    {
        var matcher = new RuleMatcher(rules, labels, whole.Budget.Derive());
        for (int fragment = 0; permutations is not null && fragment < whole.Fragments.Count; fragment++)
        {
            foreach (var equation in matcher.Equations(fragment))
            {
                if (equation.IsRotation) permutations.AddPair(equation.Before[0].Hole, equation.After[0].Hole);
            }
        }
        var table = new RewriteTable(whole, matcher, permutations);
        if (!table.CanApplyAnywhere) return null;
        return new(permutations is null ? whole : new EliminatedChart(whole, permutations), whole, table);
    }
}
