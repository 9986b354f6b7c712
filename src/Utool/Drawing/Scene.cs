using Utool.Mrs.Translation;

namespace Utool.Drawing;

/// <summary>Why a dominance edge is there, which decides its look.</summary>
internal enum EdgeOrigin
{
    /// <summary>A plain graph's edge, the edge for a variable, or the filling of a hole.</summary>
    Dominance,
    Qeq,
    Choice,
}

/// <summary>All that a picture shows, before anything has a place: a graph, its captions, and its edges' origins.</summary>
internal sealed class Scene
{
    private readonly Usr usr;
    private readonly Wording? wording;

    /// <summary>The USR's nodes by name, since a reading without its holes numbers them otherwise.</summary>
    private readonly Dictionary<string, int> ownNodes;
    private readonly Dictionary<DominanceEdge, EdgeOrigin> origins;

    private Scene(Usr usr, DominanceGraph graph, Dictionary<DominanceEdge, EdgeOrigin> origins, PictureOptions options)
    {
        usr.Options.Limits.CheckFragments(graph.FragmentCount);
        this.usr = usr;
        this.origins = origins;
        ownNodes = Enumerable.Range(0, usr.Skeleton.NodeCount).ToDictionary(usr.Skeleton.NameOf);
        // Without the sentence, the words would only repeat the predicates.
        wording = options.Words && usr.Mrs?.Mrs.Sentence is not null ? new(usr) : null;
        Graph = graph;
        Captions = [.. Enumerable.Range(0, graph.NodeCount).Select(node => CaptionOf(node, options))];
    }

    public DominanceGraph Graph { get; }

    public Caption[] Captions { get; }

    /// <summary>The USR's graph, with an edge for each choice.</summary>
    public static Scene Of(Usr usr, DominanceGraph graph, PictureOptions options)
    {
        var origins = new Dictionary<DominanceEdge, EdgeOrigin>();
        foreach (var qeq in Qeqs(usr.Mrs)) origins[qeq] = EdgeOrigin.Qeq;
        if (options.Choices.Count == 0) return new(usr, graph, origins, options);

        List<DominanceEdge> edges = [.. graph.DominanceEdges];
        foreach (var (upper, lower) in options.Choices)
        {
            var edge = new DominanceEdge(RootOf(graph, usr.NodeNamed(upper)), RootOf(graph, usr.NodeNamed(lower)));
            if (origins.TryAdd(edge, EdgeOrigin.Choice) && !edges.Contains(edge)) edges.Add(edge);
        }
        return new(usr, graph.WithEdges([.. edges]), origins, options);
    }

    public static Scene Of(Reading reading, PictureOptions options)
    {
        var solved = reading.ToGraph();
        return new(reading.Usr, options.Holes ? solved : Plugged(solved), [], options);
    }

    /// <summary>A solved form in which each hole with one fragment below it has given way to that fragment.</summary>
    public static DominanceGraph Plugged(DominanceGraph solved)
    {
        var below = solved.DominanceEdges.ToArray().ToLookup(edge => edge.From, edge => edge.To);
        bool IsPlugged(int node) => solved.IsHole(node) && !solved.Fragments!.IsRoot(node) && below[node].Count() == 1;
        string NameInPlaceOf(int child) => solved.NameOf(IsPlugged(child) ? below[child].First() : child);

        var graph = new GraphBuilder();
        foreach (int node in Enumerable.Range(0, solved.NodeCount).Where(node => !IsPlugged(node)))
        {
            string name = solved.NameOf(node);
            string[] children = Array.ConvertAll(solved.ChildrenOf(node).ToArray(), NameInPlaceOf);
            if (solved.LabelOf(node) is { } label) graph.Label(name, label, children);
            else graph.Add(name);
            foreach (int lower in below[node]) graph.Dominates(name, solved.NameOf(lower));
        }
        return graph.Build();
    }

    public EdgeOrigin OriginOf(DrawnEdge edge) => origins.GetValueOrDefault(new(edge.From, edge.To));

    /// <summary>A node in the input's own terms.</summary>
    public string Describe(int node) =>
        ownNodes.TryGetValue(Graph.NameOf(node), out int own) ? usr.Describe(own) : Graph.Describe(node);

    /// <summary>The name of the root of the USR's fragment that a node belongs to.</summary>
    public string RootName(int node) => ownNodes.TryGetValue(Graph.NameOf(node), out int own)
        ? usr.Skeleton.NameOf(RootOf(usr.Skeleton, own))
        : Graph.NameOf(node);

    private static int RootOf(DominanceGraph graph, int node) =>
        graph.Fragments is { } fragments ? fragments.Root(fragments.FragmentOf(node)) : node;

    private static IEnumerable<DominanceEdge> Qeqs(MrsSkeleton? mrs) => mrs is null
        ? []
        : mrs.Mrs.HandleConstraints
            .Where(constraint => constraint.Relation != "outscopes")
            .Select(qeq => new DominanceEdge(mrs.NodeOf(qeq.High), mrs.NodeOf(qeq.Low)));

    private Caption CaptionOf(int node, PictureOptions options)
    {
        string name = Graph.NameOf(node);
        string? label = Graph.LabelOf(node);
        if (label is null || usr.Mrs is not { } mrs || !ownNodes.TryGetValue(name, out int own))
        {
            return Caption.Of(name, label, options.Nodes);
        }
        return Caption.Of(name, Enriched(label, mrs, own, options.Variables), options.Nodes, WordsOf(own));
    }

    /// <summary>Null unless the node is the root of a scope-bearer.</summary>
    private string? WordsOf(int own)
    {
        if (usr.Skeleton.Fragments is not { } fragments || !fragments.IsRoot(own)) return null;
        return fragments.Holes(fragments.FragmentOf(own)).IsEmpty ? null : wording?.OfFragmentAt(own);
    }

    /// <summary>A plain MRS label with its constants, since one "named" looks like another. Other styles stay.</summary>
    private static string Enriched(string label, MrsSkeleton mrs, int node, bool withVariables)
    {
        string[] conjuncts = label.Split('&');
        Predication[] predications = [.. mrs.PredicationsAt(node)];
        if (label != mrs.Text(node, LabelStyle.Plain) || conjuncts.Length != predications.Length) return label;
        var enriched = conjuncts.Zip(predications, (predicate, predication) =>
            predicate + Constant(predication) + (withVariables ? Individuals(predication) : ""));
        return string.Join(withVariables ? " & " : "&", enriched);
    }

    private static string Constant(Predication predication) =>
        predication.Arguments.Select(argument => argument.Constant).OfType<string>().FirstOrDefault() is { } constant
            ? $"({constant})"
            : "";

    private static string Individuals(Predication predication)
    {
        var individuals = predication.Arguments
            .Where(argument => argument is { AffectsScope: true, Variable.IsIndividual: true })
            .Select(argument => argument.Variable!.Name);
        return individuals.Any() ? $"[{string.Join(", ", individuals)}]" : "";
    }
}
