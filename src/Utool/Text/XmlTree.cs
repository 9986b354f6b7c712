using System.Text;
using System.Xml;

namespace Utool.Text;

/// <summary>
/// An XML element with its place in the text. Names match in any letter case and with any prefix. DTDs are never
/// read, and line breaks in attribute values stay line breaks.
/// </summary>
internal sealed class XmlTree
{
    private readonly List<(string Name, string Value)> attributes = [];
    private readonly int line, column;
    private StringBuilder? text;

    private XmlTree(XmlTextReader reader)
    {
        (Name, line, column) = (LocalName(reader.Name), reader.LineNumber, reader.LinePosition - 1);
        LastTag = Place;
        while (reader.MoveToNextAttribute()) attributes.Add(new(LocalName(reader.Name), reader.Value));
    }

    public string Name { get; }

    /// <summary>Where its start tag stands.</summary>
    public SourcePlace Place => new(line, column);

    /// <summary>A place within its last tag.</summary>
    public SourcePlace LastTag { get; private set; }

    public List<XmlTree> Children { get; } = [];

    public IReadOnlyList<(string Name, string Value)> Attributes => attributes;

    /// <summary>The text directly inside, with its blanks.</summary>
    public string Text => text?.ToString() ?? "";

    public string? this[string attribute]
    {
        get
        {
            foreach (var (name, value) in attributes)
            {
                if (name.Equals(attribute, StringComparison.OrdinalIgnoreCase)) return value;
            }
            return null;
        }
    }

    public static XmlTree Parse(ReadOnlySpan<byte> utf8) => Parse(Encoding.UTF8.GetString(utf8));

    public static XmlTree Parse(string document)
    {
        // Blank lines before the declaration are not well-formed, but harmless; it is blanked to keep the places.
        int start = document.Length - document.AsSpan().TrimStart("\uFEFF \t\r\n").Length;
        if (start > 0 && document.AsSpan(start).StartsWith("<?xml", StringComparison.OrdinalIgnoreCase))
        {
            document = string.Concat(
                document.AsSpan(0, start).TrimStart('\uFEFF'), "<?any", document.AsSpan(start + 5));
        }
        using var reader = new XmlTextReader(new StringReader(document))
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            Namespaces = false,
            Normalization = false,
            EntityHandling = EntityHandling.ExpandEntities,
        };
        try
        {
            return Read(reader);
        }
        catch (XmlException error)
        {
            string reason = error.Message.Replace(
                $" Line {error.LineNumber}, position {error.LinePosition}.", "", StringComparison.Ordinal);
            throw new UtoolException(
                ErrorCodes.Syntax,
                $"malformed XML: {reason.TrimEnd('.')}",
                Math.Max(1, error.LineNumber),
                Math.Max(1, error.LinePosition));
        }
    }

    public bool Is(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public XmlTree Expect(params string[] names) =>
        Array.Exists(names, Is)
            ? this
            : throw Error($"expected {string.Join(" or ", names.Select(name => $"<{name}>"))}, but found <{Name}>");

    public string Required(string attribute) =>
        this[attribute] ?? throw Error($"expected the attribute {attribute} in <{Name}>");

    public XmlTree? Child(params string[] names) => Children.Find(child => Array.Exists(names, child.Is));

    public XmlTree RequiredChild(params string[] names) =>
        Child(names) ?? throw Error($"expected <{names[0]}> in <{Name}>");

    public IEnumerable<XmlTree> All(string name) => Children.Where(child => child.Is(name));

    public UtoolException Error(string reason, int code = ErrorCodes.Syntax) => new(code, reason, line, column);

    private static string LocalName(string name) => name[(name.IndexOf(':') + 1)..];

    private static XmlTree Read(XmlTextReader reader)
    {
        var open = new Stack<XmlTree>();
        XmlTree? root = null;
        while (reader.Read())
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                if (open.Count == Limits.Depth)
                    throw Limits.TooDeep(Limits.Depth, reader.LineNumber, reader.LinePosition);
                bool isEmpty = reader.IsEmptyElement;
                var element = new XmlTree(reader);
                if (open.TryPeek(out var parent)) parent.Children.Add(element);
                root ??= element;
                if (!isEmpty) open.Push(element);
            }
            else if (reader.NodeType == XmlNodeType.EndElement)
            {
                open.Pop().LastTag = new(reader.LineNumber, reader.LinePosition);
            }
            else if (
                reader.NodeType
                    is XmlNodeType.Text
                        or XmlNodeType.CDATA
                        or XmlNodeType.Whitespace
                        or XmlNodeType.SignificantWhitespace
                && open.TryPeek(out var element)
                && element.Children.Count == 0)
            {
                (element.text ??= new()).Append(reader.Value);
            }
        }
        return root!;
    }
}
