using System.Text;
using Utool.Codecs.Mrs.Cutting;
using Utool.Codecs.Mrs.Simple;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Penman;

/// <summary>
/// Reads DMRS in PENMAN notation: <c>(e2 / _hoot_v_1 :ARG1-NEQ (x1 / _owl_n_1 :RSTR-H-of (q0 / _a_q)))</c>.
/// The outermost node is the top.
/// </summary>
internal sealed class DmrsPenmanReader() : TermMrsReader("dmrs-penman", [".penman"], Comments.None)
{
    private static readonly bool[] IdBytes = Scanner.AllBut("()/:\"");
    private static readonly bool[] SymbolBytes = Scanner.AllBut("()\"");
    private static readonly bool[] ConceptBytes = Scanner.AllBut("");

    /// <summary>AMR and EDS are written in PENMAN too, but their roles have no post.</summary>
    public override bool Recognises(ReadOnlySpan<byte> utf8)
    {
        if (!base.Recognises(utf8)) return false;
        string text = Encoding.UTF8.GetString(utf8);
        string[] signs = [":cvarsort", "-NEQ", ":ARG1-EQ", ":RSTR-H", ":ARG1-H"];
        return Array.Exists(signs, sign => text.Contains(sign, StringComparison.OrdinalIgnoreCase));
    }

    public override bool StartsItem(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'(', ..]) return false;
        var scanner = new Scanner(text[1..], Comments.None);
        return !scanner.Word(IdBytes).IsEmpty && scanner.Accept('/');
    }

    /// <summary>An inner node looks like a whole graph, so only one at the very start of a line counts.</summary>
    public override bool Interrupts(ReadOnlySpan<byte> text) => text is [(byte)'(', ..];

    public override bool HoldsPiece(ReadOnlySpan<byte> line) =>
        line is [(byte)'(' or (byte)':', ..] || (line.IndexOf(" / "u8) >= 0 && line.IndexOf(" :"u8) >= 0);

    protected override int FindStartWithin(ReadOnlySpan<byte> line) => -1;

    protected override MrsStructure ReadMrs(ref Scanner scanner, SourceMap source)
    {
        var dmrs = new Dmrs(source) { TopOffset = scanner.NextOffset() };
        dmrs.Top = ReadNode(ref scanner, dmrs, depth: 1);
        var after = scanner;
        if (after.Peek() is ':' or ')') throw after.Expected("the end of the graph, whose brackets are all closed");
        return dmrs.ToMrs();
    }

    /// <summary>Returns the node's id.</summary>
    private static string ReadNode(ref Scanner scanner, Dmrs dmrs, int depth)
    {
        int start = scanner.NextOffset();
        scanner.Expect('(');
        scanner.CheckDepth(depth, Limits.Depth);
        string id = scanner.Word(IdBytes, "the id of a node");
        var (predicate, lnk) = scanner.Accept('/') ? SplitOffLink(ReadConcept(ref scanner)) : (null, "");

        // A node may be mentioned again, with or without its predicate.
        var node = dmrs.Find(id);
        if (node is null || (predicate is not null && predicate != node.Predicate))
        {
            node = new(id, predicate ?? throw scanner.Expected("'/' and a predicate"))
            {
                Place = start..scanner.Position,
            };
            SetLink(node, lnk);
            dmrs.Add(node);
        }
        while (!scanner.Accept(')'))
        {
            int roleStart = scanner.Position;
            if (!scanner.Accept(':')) throw scanner.Expected("a role such as :ARG1-NEQ, or ')'");
            string role = WithoutAlignment(scanner.Word(SymbolBytes, "a role"));
            if (PenmanRole.Parse(role) is { } link) ReadLink(ref scanner, dmrs, id, link, roleStart, depth);
            else if (scanner.Peek() != '(' && !PenmanRole.IsArgument(role)) ReadAttribute(ref scanner, node, role);
            else throw scanner.ErrorAt(roleStart, $"expected the role :{role} to end in -EQ, -NEQ, -H or -HEQ");
        }
        return id;
    }

    private static void ReadLink(ref Scanner scanner, Dmrs dmrs, string id, PenmanRole link, int start, int depth)
    {
        var place = start..scanner.Position;
        string other = scanner.Peek() == '('
            ? ReadNode(ref scanner, dmrs, depth + 1)
            : WithoutAlignment(scanner.Word(IdBytes, "a node"));
        if (link.IsInverted) dmrs.AddLink(other, id, link.Role, link.Post, place);
        else dmrs.AddLink(id, other, link.Role, link.Post, place);
    }

    private static void ReadAttribute(ref Scanner scanner, DmrsNode node, string name)
    {
        if (scanner.Peek() == ':') throw scanner.Expected($"a value for :{name}");
        string value = scanner.Peek() == '"'
            ? ReadString(ref scanner)
            : WithoutAlignment(scanner.Word(SymbolBytes, "a value"));
        switch (name.ToLowerInvariant())
        {
            case "carg":
                node.Constant = value;
                break;
            case "lnk":
                SetLink(node, value);
                break;
            default:
                node.AddProperty(name, value);
                break;
        }
    }

    private static void SetLink(DmrsNode node, string lnk)
    {
        var scanner = new Scanner(Encoding.UTF8.GetBytes(lnk), Comments.None);
        if (!lnk.StartsWith('<') || SimpleSyntax.LinkLength(scanner.Rest) == 0) return;
        node.Span = SimpleSyntax.ReadSpan(ref scanner, out var other);
        node.Lnk = other;
    }

    /// <summary>Some parsers write the span on the predicate, as SimpleMRS does: <c>_owl_n_1&lt;6:9&gt;</c>.</summary>
    private static (string? Predicate, string Lnk) SplitOffLink(string concept)
    {
        int open = concept.LastIndexOf('<');
        bool hasLink = open > 0 && SimpleSyntax.LinkLength(Encoding.UTF8.GetBytes(concept[open..])) == concept.Length - open;
        return hasLink ? (concept[..open], concept[open..]) : (concept, "");
    }

    /// <summary>
    /// An unknown word may hold any punctuation, so a predicate ends only at a blank or its closing brackets.
    /// </summary>
    private static string ReadConcept(ref Scanner scanner)
    {
        if (scanner.Peek() == '"') return ReadString(ref scanner);
        int start = scanner.Position;
        var concept = scanner.Word(ConceptBytes).TrimEnd((byte)')');
        if (concept is [] or [(byte)':' or (byte)'(', ..]) throw scanner.ExpectedAt(start, "a predicate");
        scanner.Position = start + concept.Length;
        return WithoutAlignment(Encoding.UTF8.GetString(concept));
    }

    private static string ReadString(ref Scanner scanner)
    {
        string text = BareQuotes.Read(ref scanner, rest => LogLine.Unindented(rest) is [(byte)':' or (byte)')' or (byte)'~', ..]);
        if (scanner.Rest is [(byte)'~', ..]) scanner.Word(SymbolBytes);
        return text;
    }

    /// <summary>Drops an alignment with tokens, as in <c>_owl_n_1~e.2,3</c>.</summary>
    private static string WithoutAlignment(string symbol)
    {
        int tilde = symbol.LastIndexOf('~');
        if (tilde <= 0 || !char.IsAsciiDigit(symbol[^1])) return symbol;
        var tokens = symbol.AsSpan(tilde + 1);
        if (char.IsAsciiLetter(tokens[0])) tokens = tokens[1..];
        return tokens.ContainsAnyExcept("0123456789.,") ? symbol : symbol[..tilde];
    }
}
