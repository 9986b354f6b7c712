using Utool.Basics;
using Utool.Graphs;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Turns rules, which speak of labels and nodes, into <see cref="Rewrite"/>s, which speak of one graph's fragments
/// and holes.
/// <para>
/// With fragments A = a(r1, b1) and E = every(r2, b2), the rule <c>a(X, every(Y, Z)) -&gt; every(Y, a(X, Z))</c>
/// gives one rewrite: E is in b1 before, A is in b2 after, and what was in b2 moves to b1. A second <c>every</c> in
/// the graph would give a second rewrite.
/// </para>
/// <para>
/// A reading is fragments plugged into holes, and a rule's result is a reading only if it leaves each fragment whole.
/// So a step of rewriting does no more than unplug and replug, and all the ways in which it can are found here
/// without looking at a reading: wherever the left side goes on below a hole, each fragment is tried. For n fragments
/// and a rule that crosses k holes, that is up to n^k tries for each node. Rules in use have k = 1.
/// </para>
/// </summary>
internal sealed class RuleMatcher
{
    private readonly NodeLabels labels;
    private readonly Fragments fragments;
    private readonly Budget budget;
    private readonly List<RewriteRule> weakenings = [], equations = [];
    private readonly TreeOrder treeOrder;

    public RuleMatcher(RewriteRules rules, NodeLabels labels, Budget budget)
    {
        labels = labels.UnlessModifiedBy(rules.Unless);
        this.labels = labels;
        this.budget = budget;
        fragments = labels.Graph.Fragments!;
        Annotations = new(rules, labels);

        var present = new HashSet<string?>();
        for (int node = 0; node < fragments.NodeCount; node++) present.Add(labels[node]);
        foreach (var rule in rules.Rules)
        {
            var keyed = rule with { Left = rule.Left.Relabel(labels.Key), Right = rule.Right.Relabel(labels.Key) };
            if (keyed.Left.Labels.All(present.Contains)) (rule.IsEquation ? equations : weakenings).Add(keyed);
        }
        treeOrder = new(equations, labels);
    }

    public Annotations Annotations { get; }

    /// <summary>The rewrites by <c>-&gt;</c> rules that start in a fragment.</summary>
    /// <param name="fragment">The fragment.</param>
    /// <param name="carried">The annotation of each of its nodes.</param>
    public List<Rewrite> Weakenings(int fragment, Dictionary<int, int> carried)
    {
        var found = new List<Rewrite>();
        var effort = budget.Derive();
        foreach (int node in fragments.Nodes(fragment))
        {
            foreach (var rule in weakenings)
            {
                if (rule.Annotation is null || rule.Annotation == carried[node])
                    RuleApplication.AddRewrites(rule, node, labels, effort, found);
            }
        }
        return found;
    }

    /// <summary>
    /// The rewrites by equations that start in a fragment, in whichever direction leads to an earlier tree.
    /// </summary>
    public List<Rewrite> Equations(int fragment)
    {
        var found = new List<Rewrite>();
        var effort = budget.Derive();
        foreach (int node in fragments.Nodes(fragment))
        {
            foreach (var rule in equations)
            {
                var reversed = rule with { Left = rule.Right, Right = rule.Left };
                RuleApplication.AddRewrites(rule, node, labels, effort, found);
                RuleApplication.AddRewrites(reversed, node, labels, effort, found);
            }
        }
        return found.FindAll(treeOrder.LeadsToEarlierTree);
    }
}
