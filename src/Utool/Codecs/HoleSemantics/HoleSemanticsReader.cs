using Utool.Graphs;
using Utool.Text;

namespace Utool.Codecs.HoleSemantics;

/// <summary>Reads Hole Semantics as the Prolog terms of Blackburn and Bos's textbook.</summary>
internal sealed class HoleSemanticsReader() : InputCodec("holesem-comsem", [".hs.pl"])
{
    private const int NotNormal = 193, NotConnected = 194, NotLeafLabelled = 195, TwoParents = 196;

    public override bool Recognises(ReadOnlySpan<byte> utf8)
    {
        var scanner = new Scanner(utf8, Comments.Percent);
        return (scanner.AcceptWord("some"u8, PrologTerm.NameBytes) || scanner.AcceptWord("and"u8, PrologTerm.NameBytes))
            && scanner.Accept('(') && scanner.Rest.IndexOf("hole("u8) >= 0;
    }

    public override Usr Read(CodecInput input)
    {
        var scanner = new Scanner(input.Utf8.Span, Comments.Percent);
        var literals = Literals(PrologTerm.Read(ref scanner));
        scanner.Accept('.');
        scanner.ExpectEnd();

        var graph = WithEdges(Fragments(literals, input, top: null), literals);
        // The top hole only says that everything is below it.
        var lower = graph.DominanceEdges.ToArray().Select(edge => edge.To).ToHashSet();
        int top = Enumerable
            .Range(0, graph.NodeCount)
            .FirstOrDefault(node => graph.IsHole(node) && graph.Fragments!.IsRoot(node) && !lower.Contains(node), -1);
        if (top >= 0) graph = WithEdges(Fragments(literals, input, graph.NameOf(top)), literals);

        Require(graph, GraphClasses.Normal, NotNormal, "normal");
        Require(graph, GraphClasses.HypernormallyConnected, NotConnected, "hypernormally connected");
        Require(graph, GraphClasses.LeafLabelled, NotLeafLabelled, "leaf-labelled");
        return new(graph);
    }

    /// <summary>Drops the <c>and</c> and <c>some</c> that only group.</summary>
    private static List<PrologTerm> Literals(PrologTerm whole)
    {
        var literals = new List<PrologTerm>();
        var open = new Stack<PrologTerm>([whole]);
        while (open.TryPop(out var term))
        {
            string name = term.Name = term.Name.ToLowerInvariant();
            if (
                name is "and" or "some"
                && term.Arguments is [var first, { IsCompound: true } second]
                && first.IsCompound == (name == "and"))
            {
                open.Push(second);
                if (first.IsCompound) open.Push(first);
            }
            else
            {
                literals.Add(term);
            }
        }
        return literals;
    }

    private static DominanceGraph Fragments(List<PrologTerm> literals, CodecInput input, string? top)
    {
        UtoolException Error(PrologTerm term, string reason, int code = ErrorCodes.Syntax) =>
            SourceText.Error(input.Utf8.Span, term.Position, reason, code);
        var graph = new GraphBuilder();
        var declared = literals
            .Where(literal => literal is { Name: "hole" or "label", Arguments: [_] })
            .Select(literal => literal.Arguments[0].Name)
            .ToHashSet();
        var names = literals.SelectMany(literal => literal.Arguments).Select(argument => argument.Name).ToHashSet();
        int leaves = 0;
        foreach (var literal in literals)
        {
            var arguments = literal.Arguments;
            if (arguments.Find(argument => argument.IsCompound) is { } nested)
                throw Error(nested, $"expected a variable or an atom as an argument of {literal.Name}");
            switch (literal.Name, arguments.Count)
            {
                case ("hole" or "label", 1) or ("leq", 2):
                    foreach (var node in arguments.Where(node => node.Name != top)) graph.Add(node.Name);
                    break;
                case ("pred1", 3) or ("pred2", 4):
                    Label(literal, arguments[1].Name, arguments[2..]);
                    break;
                case ("and" or "or" or "imp" or "not" or "all" or "some" or "que" or "eq", >= 2):
                    Label(literal, literal.Name, arguments[1..]);
                    break;
                default:
                    throw Error(
                        literal,
                        $"expected hole/1, label/1, leq/2, pred1/3, pred2/4, and, or, imp, not, all, some, que or eq, but found {literal.Name}/{arguments.Count}"
                    );
            }
        }
        var built = graph.Build();
        if (built.Fragments is not null) return built;
        var fault = Classifier.ForestFault(built, built.Describe);
        bool twoParents = Enumerable
            .Range(0, built.NodeCount)
            .SelectMany(node => built.ChildrenOf(node).ToArray())
            .CountBy(child => child)
            .Any(count => count.Value > 1);
        throw new UtoolException(twoParents ? TwoParents : NotNormal, fault.Text) { Findings = [fault] };

        void Label(PrologTerm literal, string label, List<PrologTerm> children)
        {
            string node = literal.Arguments[0].Name;
            try
            {
                graph.Label(node, label);
            }
            catch (UtoolException twice)
            {
                throw Error(literal, twice.Reason, twice.Code);
            }
            foreach (var child in children)
                graph.TreeEdge(node, declared.Contains(child.Name) ? child.Name : NewLeaf(child.Name));
        }

        string NewLeaf(string label)
        {
            while (names.Contains($"hs{++leaves}")) continue;
            graph.Label($"hs{leaves}", label);
            return $"hs{leaves}";
        }
    }

    private static DominanceGraph WithEdges(DominanceGraph graph, List<PrologTerm> literals)
    {
        var nodes = Enumerable.Range(0, graph.NodeCount).ToDictionary(graph.NameOf);
        var fragments = graph.Fragments!;
        return graph.WithEdges([
            .. literals
                .Where(literal =>
                    literal.Name == "leq" && literal.Arguments.TrueForAll(node => nodes.ContainsKey(node.Name)))
                .Select(leq => new DominanceEdge(
                    nodes[leq.Arguments[1].Name],
                    fragments.Root(fragments.FragmentOf(nodes[leq.Arguments[0].Name]))))
                .Distinct(),
        ]);
    }

    private static void Require(DominanceGraph graph, GraphClasses wanted, int code, string name)
    {
        if (graph.Is(wanted)) return;
        var fault = Classifier.Fault(graph, wanted, graph.Describe);
        throw new UtoolException(code, $"the graph is not {name}: {fault}") { Findings = [fault] };
    }
}
