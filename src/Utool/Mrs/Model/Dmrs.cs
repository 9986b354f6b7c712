using Utool.Basics;
using Utool.Text;

namespace Utool.Mrs.Model;

/// <summary>A Dependency MRS (Copestake 2009), as its three formats are read before it becomes an MRS.</summary>
internal sealed class Dmrs(SourceMap source)
{
    private static readonly string[] Posts = ["EQ", "NEQ", "H", "HEQ"];

    private readonly List<Node> nodes = [];
    private readonly Dictionary<string, int> numbers = [];
    private readonly List<Link> links = [];

    public string? Top { get; set; }

    public int? TopOffset { get; set; }

    public string? Index { get; set; }

    public CharacterSpan? Span { get; set; }

    public string? Surface { get; set; }

    public void Add(Node node)
    {
        if (!numbers.TryAdd(node.Id, nodes.Count)) throw Fault($"there are two nodes {node.Id}");
        nodes.Add(node);
    }

    public void AddLink(string from, string to, string? role, string post, Range place)
    {
        role = role?.ToUpperInvariant() is null or "" or "MOD" or "NIL" ? null : role.ToUpperInvariant();
        post = post.ToUpperInvariant();
        if (!Posts.Contains(post)) throw Fault($"the link from {from} to {to} is /{post}, not /EQ, /NEQ, /H or /HEQ");
        if (role is null && post != "EQ" && from != "0")
            throw Fault($"the /{post} link from {from} to {to} has no role");
        links.Add(new(from, to, role, post, place));
    }

    public MrsStructure ToMrs()
    {
        // Older writers give the top as a link from node 0.
        bool IsTopLink(Link link) => link.From == "0" && !numbers.ContainsKey("0");
        var topLink = links.Find(IsTopLink);
        string? top = Top ?? topLink?.To;
        var real = links.FindAll(link => !IsTopLink(link));

        var scopes = new DisjointSets(nodes.Count);
        var restriction = new int?[nodes.Count];
        foreach (var link in real)
        {
            int from = Number(link.From), to = Number(link.To);
            if (link.Post == "EQ") scopes.Join(from, to);
            if (link.Role == "RSTR") restriction[from] = to;
        }

        var mrs = new MrsBuilder(source) { Span = Span, Surface = Surface, TopOffset = TopOffset ?? topLink?.Place.Start.Value };
        mrs.Top = mrs.Fresh("h");
        var labels = new Variable?[nodes.Count];
        var intrinsic = new Variable?[nodes.Count];
        var bound = restriction.OfType<int>().ToHashSet();
        Variable Label(int node) => labels[scopes.Find(node)] ??= mrs.Fresh("h");
        Variable Intrinsic(int node)
        {
            node = restriction[node] ?? node;
            if (intrinsic[node] is { } known) return known;
            string? sort = nodes[node].Sort?.ToLowerInvariant();
            var variable = mrs.Fresh(sort is "e" or "i" or "p" or "u" or "x" ? sort : bound.Contains(node) ? "x" : "u");
            MrsBuilder.AddProperties(variable, nodes[node].Properties);
            return intrinsic[node] = variable;
        }
        Variable Hole(Variable hole, int node, Range? place)
        {
            mrs.HandleConstraints.Add(
                new(hole, "qeq", Label(node)) { Offset = place?.Start.Value, EndOffset = place?.End.Value });
            return hole;
        }

        if (top is not null) Hole(mrs.Top, Number(top), topLink?.Place);
        if (Index is not null) mrs.Index = Intrinsic(Number(Index));
        var outgoing = real.Where(link => link.Role is not null).ToLookup(link => link.From);
        foreach (var (number, node) in nodes.Index())
        {
            var label = Label(number);
            List<Argument> arguments = [new("ARG0", Intrinsic(number))];
            foreach (var link in outgoing[node.Id])
            {
                if (arguments.Exists(argument => argument.Role == link.Role))
                    throw Fault($"node {node.Id} has the role {link.Role} twice");
                int to = Number(link.To);
                arguments.Add(
                    new(
                        link.Role!,
                        link.Post switch
                        {
                            "H" => Hole(mrs.Fresh("h"), to, link.Place),
                            "HEQ" => Label(to),
                            _ => Intrinsic(to),
                        })
                    { Offset = link.Place.Start.Value });
            }
            if (restriction[number] is not null && !arguments.Exists(argument => argument.Role == "BODY"))
                arguments.Add(new("BODY", mrs.Fresh("h")));
            if (node.Constant is not null) arguments.Add(new("CARG", null, node.Constant));
            mrs.Predications.Add(
                new(node.Predicate, label, [.. arguments], node.Span, node.Surface)
                {
                    NodeId = node.Id,
                    Offset = node.Place.Start.Value,
                    EndOffset = node.Place.End.Value,
                });
        }
        return mrs.Build() with { IsFromDmrs = true };
    }

    private static UtoolException Fault(string reason) => new(ErrorCodes.Untranslatable, reason);

    private int Number(string id) =>
        numbers.TryGetValue(id, out int number) ? number : throw Fault($"there is no node {id}");

    public sealed record Node(
        string Id,
        string Predicate,
        string? Sort,
        VariableProperty[] Properties,
        string? Constant,
        CharacterSpan? Span,
        string? Surface)
    {
        public Range Place { get; init; }

        /// <summary>For the formats that give the sort as one of the properties.</summary>
        public static Node WithSortInfo(
            string id, string predicate, VariableProperty[] info, string? constant, CharacterSpan? span, string? surface)
        {
            static bool IsSort(VariableProperty property) => property.Name == "CVARSORT";
            return new(
                id,
                predicate,
                Array.Find(info, IsSort).Value,
                Array.FindAll(info, property => !IsSort(property)),
                constant,
                span,
                surface);
        }
    }

    private sealed record Link(string From, string To, string? Role, string Post, Range Place);
}
