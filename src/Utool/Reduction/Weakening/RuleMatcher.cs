using Utool.Basics;
using Utool.Graphs;

namespace Utool.Reduction.Weakening;

/// <summary>
/// Applies rules, which speak of labels and nodes, to one graph's fragments. What does not depend on a reading is
/// settled here, once: which fragments a rule can match, and whether its result leaves them whole.
/// </summary>
internal sealed class RuleMatcher
{
    private readonly RewriteRules rules;
    private readonly NodeLabels labels;
    private readonly Budget budget;
    private readonly DominanceGraph graph;
    private readonly Fragments fragments;
    private readonly Dictionary<string, string> keys = [];
    private readonly List<Plug> before = [], after = [];
    private readonly List<(int, int)> moves = [];

    // By a pattern's slot: the node that it matches, and for a wildcard the child that it goes through.
    private int[] nodes = [], through = [];

    public RuleMatcher(RewriteRules rules, NodeLabels labels, Budget budget)
    {
        (this.rules, this.labels, this.budget) = (rules, labels, budget);
        graph = labels.Graph;
        fragments = graph.Fragments!;
    }

    public RewriteRules Rules => rules;

    /// <summary>What a node carries if the root of its fragment carries this.</summary>
    public int AnnotationAt(int node, int rootAnnotation)
    {
        var path = new Stack<int>();
        for (; !fragments.IsRoot(node); node = fragments.Parent(node)) path.Push(node);
        int annotation = rootAnnotation;
        while (path.TryPop(out int child))
        {
            int arity = graph.ChildrenOf(node).Length, passed = rules.NeutralAnnotation;
            foreach (var rule in rules.AnnotationRules)
            {
                if (rule.Annotation == annotation && rule.Children.Length == arity && Key(rule.Label) == labels[node])
                {
                    passed = rule.Children[graph.ChildrenOf(node).IndexOf(child)];
                }
            }
            (node, annotation) = (child, passed);
        }
        return annotation;
    }

    /// <summary>
    /// The rewrites by <c>-&gt;</c> rules that start in a fragment whose root carries this annotation.
    /// </summary>
    public List<Rewrite> Weakenings(int fragment, int rootAnnotation)
    {
        var found = new List<Rewrite>();
        foreach (int node in fragments.Nodes(fragment))
        {
            int annotation = AnnotationAt(node, rootAnnotation);
            foreach (var rule in rules.Rules)
            {
                if (!rule.IsEquation && (rule.Annotation ?? annotation) == annotation)
                    Match(rule, rule.Left, rule.Right, node, found);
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
        foreach (int node in fragments.Nodes(fragment))
        {
            foreach (var rule in rules.Rules)
            {
                if (!rule.IsEquation) continue;
                Match(rule, rule.Left, rule.Right, node, found);
                Match(rule, rule.Right, rule.Left, node, found);
            }
        }
        return found;
    }

    private string Key(string label) =>
        keys.TryGetValue(label, out string? key) ? key : keys[label] = labels.Key(label);

    private bool Fits(Pattern pattern, int node) =>
        !graph.IsHole(node)
        && (
            pattern.Kind == PatternKind.Wildcard
            || (graph.ChildrenOf(node).Length == pattern.Children.Length && Key(pattern.Label) == labels[node]));

    private void Match(RewriteRule rule, Pattern left, Pattern right, int node, List<Rewrite> found)
    {
        if (Fits(left, node)) MatchFitting(rule, left, right, node, found);
    }

    private void MatchFitting(RewriteRule rule, Pattern left, Pattern right, int node, List<Rewrite> found)
    {
        (nodes, through) = (new int[rule.SlotCount], new int[rule.SlotCount]);
        int root = fragments.FragmentOf(node);
        Match(new(left, node, null), root, () =>
        {
            after.Clear();
            moves.Clear();
            int top = nodes[right.Slot];
            if ((fragments.IsRoot(node) ? !fragments.IsRoot(top) : top != node) || !Build(right)) return;
            var rewrite = new Rewrite(root, [.. before], fragments.FragmentOf(top), [.. after], [.. moves]);
            bool changes = rewrite.NewRoot != root || moves.Count > 0 || !before.TrueForAll(after.Contains);
            if (!changes || (rule.IsEquation && !LeadsToEarlierTree(rewrite))) return;
            budget.Charge(200);
            found.Add(rewrite);
        });
    }

    /// <summary>Calls <paramref name="matched"/> for every way to meet all goals.</summary>
    private void Match(Goal? goal, int root, Action matched)
    {
        budget.Charge(1);
        if (goal is null)
        {
            matched();
            return;
        }
        if (Recursion.StackIsLow) throw new UtoolException(ErrorCodes.NestingLimit, "a rule is too large to match");

        var (pattern, node, rest) = goal;
        nodes[pattern.Slot] = node;
        if (pattern.Kind == PatternKind.Variable)
        {
            Match(rest, root, matched);
        }
        else if (graph.IsHole(node))
        {
            for (int fragment = 0; fragment < fragments.Count; fragment++)
            {
                if (fragment == root || !Fits(pattern, fragments.Root(fragment)) || IsPlugged(fragment)) continue;
                before.Add(new(node, fragment));
                Match(goal with { Node = fragments.Root(fragment) }, root, matched);
                before.RemoveAt(before.Count - 1);
            }
        }
        else if (pattern.Kind == PatternKind.Wildcard)
        {
            for (int child = 0; child < graph.ChildrenOf(node).Length; child++)
            {
                through[pattern.Slot] = child;
                Match(new(pattern.Children[0], graph.ChildrenOf(node)[child], rest), root, matched);
            }
        }
        else if (Fits(pattern, node))
        {
            for (int child = pattern.Children.Length - 1; child >= 0; child--)
                rest = new(pattern.Children[child], graph.ChildrenOf(node)[child], rest);
            Match(rest, root, matched);
        }
    }

    private bool IsPlugged(int fragment) => before.Exists(plug => plug.Fragment == fragment);

    /// <summary>Collects the plugs and moves of the right side. False if it would break a tree edge.</summary>
    private bool Build(Pattern pattern)
    {
        int node = nodes[pattern.Slot];
        if (!Fits(pattern, node)) return false;
        for (int i = 0; i < pattern.Children.Length; i++)
        {
            var child = pattern.Children[i];
            int place = graph.ChildrenOf(node)[pattern.Kind == PatternKind.Wildcard ? through[pattern.Slot] : i],
                content = nodes[child.Slot];
            if (content != place)
            {
                if (!graph.IsHole(place)) return false;
                if (graph.IsHole(content)) moves.Add((content, place));
                else if (fragments.IsRoot(content)) after.Add(new(place, fragments.FragmentOf(content)));
                else return false;
            }
            if (child.Kind != PatternKind.Variable && !Build(child)) return false;
        }
        return true;
    }

    /// <summary>
    /// Compares trees by their fragments in preorder, which has no endless descent. Where the comparison would
    /// depend on what a variable matches, the equation is not applied.
    /// </summary>
    private bool LeadsToEarlierTree(Rewrite rewrite) => Compare(rewrite, rewrite.NewRoot, rewrite.Root) < 0;

    private int Compare(Rewrite rewrite, int now, int earlier)
    {
        if (now != earlier) return Rank(now).CompareTo(Rank(earlier));
        foreach (int hole in fragments.Holes(now))
        {
            int was = Array.FindIndex(rewrite.Before, plug => plug.Hole == hole),
                will = Array.FindIndex(rewrite.After, plug => plug.Hole == hole);
            int order =
                was >= 0 && will >= 0 ? Compare(rewrite, rewrite.After[will].Fragment, rewrite.Before[was].Fragment)
                : was < 0 && will < 0 && rewrite.Destination(hole) == hole ? 0
                : 1;
            if (order != 0) return order;
        }
        return 0;
    }

    /// <summary>What an equation lets pass any node goes first, so that it always rises.</summary>
    private long Rank(int fragment)
    {
        bool rises = rules.Rules.Exists(rule =>
            rule.IsEquation
            && (
                rule.Left.Kind == PatternKind.Wildcard ? rule.Right
                : rule.Right.Kind == PatternKind.Wildcard ? rule.Left
                : null)
                is { Kind: PatternKind.Node } top
            && Fits(top, fragments.Root(fragment)));
        return rises ? fragment : (long)fragments.Count + fragment;
    }

    private sealed record Goal(Pattern Pattern, int Node, Goal? Rest);
}
