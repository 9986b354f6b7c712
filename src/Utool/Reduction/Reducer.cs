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
        if (
            rules is not null
            && !rules.Rules.Exists(rule => !rule.Left.Labels.Any() || labels.HasAny(rule.Left.Labels)))
            rules = null;
        if ((equivalences is null && rules is null) || plain.IsEmpty) return plain;

        var whole = plain.Merged;
        var matcher = rules is null ? null : new RuleMatcher(rules, labels, whole.Budget.Derive());
        if (equivalences is null) return new WeakestChart(whole, whole, matcher!, null);

        var permutations = new Permutations(equivalences, labels);
        for (int fragment = 0; matcher is not null && fragment < whole.Fragments.Count; fragment++)
        {
            foreach (var equation in matcher.Equations(fragment))
            {
                if (equation.IsRotation) permutations.AddPair(equation.Before[0].Hole, equation.After[0].Hole);
            }
        }
        var eliminated = new EliminatedChart(whole, permutations);
        return matcher is null ? eliminated : new WeakestChart(eliminated, whole, matcher, permutations);
    }
}
