using System.Xml;

namespace Utool.Server;

/// <summary>
/// The root of a request, or one of its children. Names match in any letter case and with any prefix, and line breaks
/// in attribute values stay line breaks.
/// </summary>
internal sealed class Element
{
    public const int MostLevels = 256;

    private readonly string name;
    private readonly Dictionary<string, string> attributes = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<Element> children = [];

    private Element(XmlTextReader reader)
    {
        name = WithoutPrefix(reader.Name);
        while (reader.MoveToNextAttribute()) attributes.TryAdd(WithoutPrefix(reader.Name), reader.Value);
    }

    public string? this[string attribute] => attributes.GetValueOrDefault(attribute);

    /// <exception cref="UtoolException">The text is no well-formed request.</exception>
    public static Element ParseRoot(string request)
    {
        // The framer ends a request at the first letter of a DTD.
        if (request is [.., '<', '!', not '>'])
            throw new UtoolException(ErrorCodes.BadRequest, "a request cannot have a DTD");
        using var reader = new XmlTextReader(new StringReader(WithoutLateDeclaration(request)));
        reader.DtdProcessing = DtdProcessing.Ignore;
        reader.XmlResolver = null;
        reader.Namespaces = false;
        reader.EntityHandling = EntityHandling.ExpandEntities;
        try
        {
            return ReadRoot(reader);
        }
        catch (XmlException fault)
        {
            string place = $" Line {fault.LineNumber}, position {fault.LinePosition}.";
            string reason = "malformed XML: " + fault.Message.Replace(place, "").TrimEnd('.');
            int line = Math.Max(1, fault.LineNumber);
            throw new UtoolException(ErrorCodes.BadRequest, reason, line, Math.Max(1, fault.LinePosition));
        }
    }

    public Element? Child(string wanted) => children.Find(child => child.Is(wanted));

    /// <summary>False if the attribute is missing.</summary>
    public bool Flag(string attribute)
    {
        if (this[attribute] is not { } text) return false;
        if (bool.TryParse(text, out bool value)) return value;
        throw new UtoolException(ErrorCodes.BadOption, $"{attribute} must be true or false, not '{text}'");
    }

    private static Element ReadRoot(XmlTextReader reader)
    {
        reader.MoveToContent();
        int line = reader.LineNumber, column = reader.LinePosition - 1;
        var root = new Element(reader);
        while (reader.Read())
        {
            if (reader.NodeType != XmlNodeType.Element) continue;
            if (reader.Depth == MostLevels)
            {
                string reason = $"nested deeper than the limit of {MostLevels} levels";
                throw new UtoolException(ErrorCodes.NestingLimit, reason, reader.LineNumber, reader.LinePosition);
            }
            if (reader.Depth == 1) root.children.Add(new(reader));
        }
        if (root.Is("utool")) return root;
        throw new UtoolException(ErrorCodes.BadRequest, $"expected <utool>, but found <{root.name}>", line, column);
    }

    /// <summary>
    /// Blanks before a declaration are not well-formed, but harmless. It becomes an instruction of the same length.
    /// </summary>
    private static string WithoutLateDeclaration(string request)
    {
        var content = request.AsSpan().TrimStart(" \t\r\n");
        int blanks = request.Length - content.Length;
        if (blanks == 0 || !content.StartsWith("<?xml", StringComparison.OrdinalIgnoreCase)) return request;
        return string.Concat(request.AsSpan(0, blanks), "<?any", content["<?xml".Length..]);
    }

    private static string WithoutPrefix(string name) => name[(name.IndexOf(':') + 1)..];

    private bool Is(string wanted) => name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
}
