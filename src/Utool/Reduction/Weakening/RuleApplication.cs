using Utool.Basics;
using Utool.Graphs;

namespace Utool.Reduction.Weakening;

/// <summary>
/// The backtracking search for all ways to apply one rule at one node. Each search has its own object, so one that
/// is cancelled leaves nothing behind.
/// </summary>
internal sealed class RuleApplication
{
    private readonly RewriteRule rule;
    private readonly int start;
    private readonly NodeLabels labels;
    private readonly DominanceGraph graph;
    private readonly Fragments fragments;
    private readonly Budget effort;
    private readonly List<Rewrite> found;
    private readonly List<Plug> before = [], after = [];
    private readonly List<Move> moves = [];

    // By a pattern's slot: the node that it matches, and for a wildcard the child that it goes through.
    private readonly int[] nodes, through;

    private RuleApplication(RewriteRule rule, int start, NodeLabels labels, Budget effort, List<Rewrite> found)
    {
        this.rule = rule;
        this.start = start;
        this.labels = labels;
        this.effort = effort;
        this.found = found;
        graph = labels.Graph;
        fragments = graph.Fragments!;
        nodes = new int[rule.SlotCount];
        through = new int[rule.SlotCount];
    }

    /// <param name="rule">A rule whose labels are <see cref="NodeLabels.Key"/>s.</param>
    /// <param name="node">The node that the top of its left side is to match.</param>
    /// <param name="labels">The graph.</param>
    /// <param name="effort">Pays for each step too, so that a hopeless search ends like any other.</param>
    /// <param name="found">Takes the rewrites.</param>
    public static void AddRewrites(RewriteRule rule, int node, NodeLabels labels, Budget effort, List<Rewrite> found)
    {
        if (!rule.Left.Fits(node, labels)) return;
        var search = new RuleApplication(rule, node, labels, effort, found);
        search.Match(new(rule.Left, node, Rest: null));
        Invariant.Holds(search.before.Count == 0, "backtracking takes out all that it plugs in");
    }

    private void Match(Goal? goal)
    {
        effort.Charge(1);
        if (goal is null)
        {
            AddRewrite();
            return;
        }
        if (Recursion.StackIsLow) throw new UtoolException(ErrorCodes.NestingLimit, "a rule is too large to match");

        var (pattern, node, rest) = goal;
        nodes[pattern.Slot] = node;
        if (pattern.Kind == PatternKind.Variable)
        {
            Match(rest);
        }
        else if (graph.IsHole(node))
        {
            PlugEachFragment(goal);
        }
        else if (pattern.Kind == PatternKind.Wildcard)
        {
            for (int child = 0; child < graph.ChildrenOf(node).Length; child++)
            {
                through[pattern.Slot] = child;
                Match(new(pattern.Children[0], graph.ChildrenOf(node)[child], rest));
            }
        }
        else if (pattern.Fits(node, labels))
        {
            for (int child = pattern.Children.Length - 1; child >= 0; child--)
                rest = new(pattern.Children[child], graph.ChildrenOf(node)[child], rest);
            Match(rest);
        }
    }

    private void PlugEachFragment(Goal atHole)
    {
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            int root = fragments.Root(fragment);
            if (!atHole.Pattern.Fits(root, labels) || IsMatched(fragment)) continue;
            before.Add(new(atHole.Node, fragment));
            Match(atHole with { Node = root });
            before.RemoveAt(before.Count - 1);
        }
    }

    private bool IsMatched(int fragment) =>
        fragment == fragments.FragmentOf(start) || before.Exists(plug => plug.Fragment == fragment);

    /// <summary>The left side is matched. Keeps the right side if it leaves fragments whole and is different.</summary>
    private void AddRewrite()
    {
        after.Clear();
        moves.Clear();
        int newTop = nodes[rule.Right.Slot];
        bool topFits = fragments.IsRoot(start) ? fragments.IsRoot(newTop) : newTop == start;
        if (!topFits || !Build(rule.Right)) return;
        if (newTop == start && moves.Count == 0 && before.TrueForAll(after.Contains)) return;

        Invariant.Holds(after.Count == before.Count, "a rewrite plugs as many fragments as it unplugs");
        effort.Charge(Rewrite.Bytes);
        int root = fragments.FragmentOf(start), newRoot = fragments.FragmentOf(newTop);
        found.Add(new(root, [.. before], newRoot, [.. after], [.. moves]));
    }

    /// <summary>Collects the plugs and moves of the right side. False if it would break a tree edge.</summary>
    private bool Build(Pattern pattern)
    {
        int node = nodes[pattern.Slot];
        if (!pattern.Fits(node, labels)) return false;
        for (int i = 0; i < pattern.Children.Length; i++)
        {
            var child = pattern.Children[i];
            int place = graph.ChildrenOf(node)[pattern.Kind == PatternKind.Wildcard ? through[pattern.Slot] : i];
            int content = nodes[child.Slot];
            if (content != place)
            {
                if (!graph.IsHole(place)) return false;
                if (graph.IsHole(content)) moves.Add(new(content, place));
                else if (fragments.IsRoot(content)) after.Add(new(place, fragments.FragmentOf(content)));
                else return false;
            }
            if (child.Kind != PatternKind.Variable && !Build(child)) return false;
        }
        return true;
    }

    /// <summary>A list of patterns that are still to be matched, each at its node.</summary>
    private sealed record Goal(Pattern Pattern, int Node, Goal? Rest);
}
