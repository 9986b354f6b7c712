using Utool.Text;

namespace Utool.Mrs.Model;

/// <summary>A Dependency MRS (Copestake 2009), as its formats are read before it becomes an MRS.</summary>
internal sealed class Dmrs(SourceMap source)
{
    private readonly Dictionary<string, int> numbers = [];

    public SourceMap Source => source;

    public List<DmrsNode> Nodes { get; } = [];

    public List<DmrsLink> Links { get; } = [];

    public string? Top { get; set; }

    public int? TopOffset { get; set; }

    public string? Index { get; set; }

    public CharacterSpan? Span { get; set; }

    public Lnk? Lnk { get; set; }

    public string? Surface { get; set; }

    public string? Identifier { get; set; }

    public static bool IsPost(string post) => post is "EQ" or "NEQ" or "H" or "HEQ";

    public void Add(DmrsNode node)
    {
        if (!numbers.TryAdd(node.Id, Nodes.Count))
            throw Fault(node.Place.Start.Value, $"there are two nodes {node.Id}");
        Nodes.Add(node);
    }

    public void AddLink(string from, string to, string? role, string post, Range place)
    {
        role = role?.ToUpperInvariant();
        if (role is "" or "MOD" or "NIL") role = null;
        post = post.ToUpperInvariant();
        int offset = place.Start.Value;
        if (!IsPost(post)) throw Fault(offset, $"the link from {from} to {to} is /{post}, not /EQ, /NEQ, /H or /HEQ");
        if (role is null && post != "EQ" && from != "0")
            throw Fault(offset, $"the /{post} link from {from} to {to} has no role");
        Links.Add(new(from, to, role, post, place));
    }

    public DmrsNode? Find(string id) => numbers.TryGetValue(id, out int number) ? Nodes[number] : null;

    /// <summary>The index in <see cref="Nodes"/> of a node that is named at this offset.</summary>
    public int NumberOf(string id, int? offset) =>
        numbers.TryGetValue(id, out int number) ? number : throw Fault(offset, $"there is no node {id}");

    public MrsStructure ToMrs() => new DmrsToMrs(this).Convert();

    public UtoolException Fault(int? offset, string reason) =>
        offset is null
            ? new(ErrorCodes.Untranslatable, reason)
            : SourceText.Error(source.Utf8.Span, offset.Value, reason, ErrorCodes.Untranslatable);
}

/// <summary>A link, with its role and post in capitals. A bare /EQ has no role.</summary>
internal sealed record DmrsLink(string From, string To, string? Role, string Post, Range Place);

/// <summary>A node, with the offsets of its text in the source.</summary>
internal sealed class DmrsNode(string id, string predicate)
{
    public string Id => id;

    public string Predicate => predicate;

    public Range Place { get; set; }

    /// <summary>In small letters.</summary>
    public string? Sort { get; set => field = value?.ToLowerInvariant(); }

    public List<VariableProperty> Properties { get; } = [];

    public string? Constant { get; set; }

    public CharacterSpan? Span { get; set; }

    public Lnk? Lnk { get; set; }

    public string? Surface { get; set; }

    public string? Base { get; set; }

    /// <summary>Most formats give the sort as one of the properties.</summary>
    public void AddProperty(string name, string value)
    {
        name = name.ToUpperInvariant();
        if (name == "CVARSORT") Sort = value;
        else Properties.Add(new(name, value));
    }
}
