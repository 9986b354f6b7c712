using Utool.Mrs.Translation;
using Utool.Mrs.Words;

namespace Utool;

/// <summary>
/// Names the parts of a USR by their words, such as "every owl" or "not". The words come from the spans where the
/// sentence is known, and else from the predicates or labels. Immutable, so threads can share it.
/// </summary>
public sealed class Wording
{
    private readonly DominanceGraph graph;
    private readonly MrsWords? words;
    private readonly string[] nodes;
    private readonly string[] fragments;

    /// <summary>Names all parts of a USR, so make one and keep it.</summary>
    public Wording(Usr usr)
        : this(usr.Skeleton, usr.Mrs, usr.Skeleton.Fragments is null ? [] : usr.SurfaceOrder())
    {
    }

    /// <param name="graph">The fragments.</param>
    /// <param name="mrs">The MRS that they come from, if any.</param>
    /// <param name="bearers">The fragments that have holes, in the order of the sentence.</param>
    internal Wording(DominanceGraph graph, MrsSkeleton? mrs, int[] bearers)
    {
        this.graph = graph;
        words = mrs is null ? null : new MrsWords(mrs.Mrs);
        nodes = new string[graph.NodeCount];
        for (int node = 0; node < nodes.Length; node++)
        {
            nodes[node] = words?.Of(mrs!.PredicationsAt(node)) ?? GraphWords.Of(graph, node);
        }

        fragments = new string[graph.Fragments?.Count ?? 0];
        for (int fragment = 0; fragment < fragments.Length; fragment++)
        {
            int root = graph.Fragments!.Root(fragment);
            string name = words is null ? nodes[root] : Operators(mrs!, words, fragment) ?? nodes[root];
            fragments[fragment] = name.Length > 0 ? name : graph.NameOf(root);
        }
        TellApart(bearers);
    }

    /// <summary>The words of a node: of all its predications, or its label. A hole has none.</summary>
    public string OfNode(int node) => nodes[node];

    /// <summary>
    /// The name of the fragment that holds a node. No two fragments with holes have the same: those with the same
    /// words are numbered in the order of the sentence, as "the owl (1)" and "the owl (2)".
    /// </summary>
    public string OfFragmentAt(int node) =>
        graph.Fragments is { } all ? fragments[all.FragmentOf(node)] : nodes[node];

    /// <summary>
    /// Where a predication's words are in the sentence, in code points, also if its own span counts tokens. Null if it
    /// has no words there, or the sentence is not known.
    /// </summary>
    public CharacterSpan? SpanOf(Predication predication) => words?.SpanOf(predication);

    /// <summary>The words of the predications by which a fragment has holes, or null if it has none.</summary>
    private string? Operators(MrsSkeleton mrs, MrsWords words, int fragment)
    {
        var names = graph.Fragments!.Nodes(fragment).ToArray()
            .SelectMany(mrs.PredicationsAt)
            .Where(member => mrs.ChildArguments(member).Exists(argument => !mrs.IsLabel(argument.Variable!)))
            .Select(words.Of)
            .ToList();
        return names.Count > 0 ? string.Join(" & ", names) : null;
    }

    private void TellApart(int[] bearers)
    {
        var taken = bearers.Select(bearer => fragments[bearer]).ToHashSet();
        var groups = bearers.GroupBy(bearer => fragments[bearer], StringComparer.OrdinalIgnoreCase);
        foreach (var namesakes in groups.Where(group => group.Count() > 1))
        {
            int number = 1;
            foreach (int bearer in namesakes)
            {
                while (!taken.Add($"{fragments[bearer]} ({number})")) number++;
                fragments[bearer] += $" ({number++})";
            }
        }
    }
}
