namespace Utool.Workbench;

/// <summary>A name in a text, with its node, and its index among the MRS's predications or -1.</summary>
internal sealed record TextPart(int Start, int Length, string Node, int Predication);

/// <summary>A reading as a codec writes it, with the places of its predicates or of its scope-bearers.</summary>
internal sealed record MarkedText(string Text, List<TextPart> Parts);

/// <summary>
/// Finds the parts of a USR in the texts of its readings. The codecs <c>formula</c> and <c>scopes</c> both write a tree
/// from the top and from the left, so the names are searched for in that order, each after the one before.
/// </summary>
internal sealed class TextMarker
{
    private readonly DominanceGraph graph;
    private readonly Wording wording;
    private readonly HashSet<int> bearers;
    private readonly ILookup<string, (int Index, Predication Item)> predicationsAt;

    public TextMarker(Usr usr)
    {
        graph = usr.Graph;
        wording = new(usr);
        bearers = [.. Outline.RootsOf(graph).Where((_, node) => graph.LabelOf(node) is null)];
        var predications = usr.MrsStructure?.Predications ?? [];
        predicationsAt = predications.Index().ToLookup(entry => entry.Item.Label.Name);
    }

    /// <summary>A reading that is no tree is given by its edges, and has no parts.</summary>
    public MarkedText Formula(Reading reading, CancellationToken token)
    {
        if (Encode(reading, new() { Codec = "formula", CodecOptions = "indent=true" }, token) is not { } text)
        {
            return new(reading.ToString(), []);
        }
        return Mark(text, Walk(reading.ToGraph()));
    }

    /// <summary>Null if the reading is no tree.</summary>
    public MarkedText? Scopes(Reading reading, CancellationToken token)
    {
        if (Encode(reading, new() { Codec = "scopes" }, token) is not { } text) return null;
        var roots = Walk(reading.ToGraph()).Select(mention => mention.Node).Distinct().Where(bearers.Contains);
        return Mark(text, roots.Select(root => new Mention(root, wording.OfFragmentAt(root))));
    }

    private static string? Encode(Reading reading, WriteOptions options, CancellationToken token)
    {
        try
        {
            return reading.Encode(options, token);
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.NotATree)
        {
            return null;
        }
    }

    private static string WithoutRel(string predicate) =>
        predicate.Length > 4 && predicate.EndsWith("_rel", StringComparison.OrdinalIgnoreCase)
            ? predicate[..^4]
            : predicate;

    private MarkedText Mark(string text, IEnumerable<Mention> mentions)
    {
        var parts = new List<TextPart>();
        int end = 0;
        foreach (var (node, name, predication) in mentions)
        {
            // A predicate is known by its bracket from a constant that holds the same letters.
            int start = predication < 0 ? -1 : text.IndexOf(name + "(", end, StringComparison.Ordinal);
            if (start < 0) start = text.IndexOf(name!, end, StringComparison.Ordinal);
            // A name that the codec has escaped stays without a link.
            if (start < 0) continue;
            parts.Add(new(start, name!.Length, graph.NameOf(node), predication));
            end = start + name.Length;
        }
        return new(text, parts);
    }

    /// <summary>All names of a solved form, in order. A tree may be too deep for recursion.</summary>
    private IEnumerable<Mention> Walk(DominanceGraph solved)
    {
        var edges = solved.DominanceEdges.ToArray();
        var below = edges.ToLookup(edge => edge.From, edge => edge.To);
        var tops = Outline.RootsOf(solved).Except(edges.Select(edge => edge.To));
        var pending = new Stack<Mention>(tops.Select(Subtree));
        while (pending.TryPop(out var next))
        {
            if (next.Name is not null)
            {
                yield return next;
                continue;
            }
            foreach (var piece in Unfold(next.Node).Concat(below[next.Node].Select(Subtree)).Reverse())
            {
                pending.Push(piece);
            }
        }
    }

    /// <summary>A node's label before its children; in an MRS, each predicate before its own.</summary>
    private IEnumerable<Mention> Unfold(int node)
    {
        List<int> children = [.. graph.ChildrenOf(node)];
        var predications = predicationsAt[graph.NameOf(node)];
        if (!predications.Any() && graph.LabelOf(node) is { } label) yield return new(node, label);
        foreach (var (index, predication) in predications)
        {
            yield return new(node, WithoutRel(predication.Predicate), index);
            bool IsArgument(int child) =>
                predication.Arguments.Any(argument => argument.Variable?.Name == graph.NameOf(child));
            foreach (int child in children.Where(IsArgument)) yield return Subtree(child);
            children.RemoveAll(IsArgument);
        }
        foreach (int child in children) yield return Subtree(child);
    }

    private static Mention Subtree(int node) => new(node, null);

    /// <summary>A name that stands for a node, or without a name all that is written for the node.</summary>
    private sealed record Mention(int Node, string? Name, int Predication = -1);
}
