namespace Utool.Workbench;

/// <summary>The parts of a USR, by which the page links its words, its source, its drawing and its formulas.</summary>
internal sealed record Outline(
    string? Sentence, OutlineNode[] Nodes, OutlinePredication[] Predications, OutlineConstraint[] Constraints)
{
    public static Outline Of(Usr usr)
    {
        var wording = new Wording(usr);
        var nodes = NodesOf(usr.Graph, wording);
        if (usr.MrsStructure is not { } mrs) return new(usr.Options.Sentence, nodes, [], []);
        var predications = mrs.Predications.Select(predication => Describe(mrs, predication, wording));
        var constraints = mrs.HandleConstraints.Select(constraint => Describe(mrs, constraint));
        return new(mrs.Sentence, nodes, [.. predications], [.. constraints]);
    }

    /// <summary>The root of each node's fragment. A node on a cycle of tree edges is its own.</summary>
    public static int[] RootsOf(DominanceGraph graph)
    {
        int[] roots = [.. Enumerable.Range(0, graph.NodeCount)];
        var unreached = roots.SelectMany(node => graph.ChildrenOf(node).ToArray()).ToHashSet();
        var open = new Stack<int>(roots.Except(unreached));
        while (open.TryPop(out int node))
        {
            foreach (int child in graph.ChildrenOf(node))
            {
                if (!unreached.Remove(child)) continue;
                roots[child] = roots[node];
                open.Push(child);
            }
        }
        return roots;
    }

    private static OutlineNode[] NodesOf(DominanceGraph graph, Wording wording)
    {
        OutlineNode Describe(int root, int node)
        {
            string? words = node == root ? wording.OfFragmentAt(node) : null;
            return new(graph.NameOf(node), graph.NameOf(root), graph.LabelOf(node), words);
        }

        return [.. RootsOf(graph).Select(Describe)];
    }

    private static OutlinePredication Describe(MrsStructure mrs, Predication predication, Wording wording) => new(
        predication.Label.Name,
        predication.Predicate,
        predication["ARG0"]?.Name,
        predication.BoundVariable?.Name,
        [.. predication.Arguments.Select(argument => argument.Variable?.Name).OfType<string>()],
        predication.Span,
        wording.SpanOf(predication),
        Extent.Of(mrs.PlaceOf(predication), mrs.EndOf(predication)));

    private static OutlineConstraint Describe(MrsStructure mrs, HandleConstraint constraint) =>
        new(constraint.High.Name, constraint.Low.Name, Extent.Of(mrs.PlaceOf(constraint), mrs.EndOf(constraint)));
}

/// <summary>Only a root has <c>Words</c>, which are those of its fragment.</summary>
internal sealed record OutlineNode(string Name, string Root, string? Label, string? Words);

/// <summary><c>Span</c> is as the MRS has it, which may count tokens. <c>Letters</c> is where its words are.</summary>
internal sealed record OutlinePredication(
    string Label,
    string Predicate,
    string? Arg0,
    string? Binds,
    string[] Variables,
    CharacterSpan? Span,
    CharacterSpan? Letters,
    Extent? Source);

internal sealed record OutlineConstraint(string Upper, string Lower, Extent? Source);

/// <summary>Where a part stands in the source.</summary>
internal sealed record Extent(SourcePlace Start, SourcePlace End)
{
    public static Extent? Of(SourcePlace? start, SourcePlace? end) =>
        start is { } from && end is { } to ? new(from, to) : null;
}
