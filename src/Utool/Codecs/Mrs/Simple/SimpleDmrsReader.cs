using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>Reads SimpleDMRS: <c>dmrs { [top=10000] 10000 [_rain_v_1&lt;3:9&gt; e]; … }</c>.</summary>
internal sealed class SimpleDmrsReader() : TermMrsReader("dmrs-simple", [".dmrs"], Comments.None)
{
    private static readonly bool[] NameBytes = Scanner.AllBut("[]{}()<>:;=/\"");
    private static readonly bool[] PostBytes = Scanner.AllBut("[]{}()<>:;=/\"-");

    public override bool StartsItem(ReadOnlySpan<byte> text)
    {
        var scanner = new Scanner(text, Comments.None);
        if (text is not [(byte)'d' or (byte)'D', ..] || !scanner.AcceptWord("dmrs"u8, NameBytes)) return false;
        scanner.Word(NameBytes);
        return scanner.Accept('{');
    }

    public override bool HoldsPiece(ReadOnlySpan<byte> line) =>
        "dmrs "u8.StartsWith(line)
        || line.IndexOf("dmrs {"u8) >= 0
        || line.IndexOf("];"u8) >= 0
        || line.IndexOf("EQ ->"u8) >= 0
        || line.IndexOf("/H ->"u8) >= 0;

    protected override MrsStructure ReadMrs(ref Scanner scanner, SourceMap source)
    {
        if (!scanner.AcceptWord("dmrs"u8, NameBytes)) throw scanner.Expected("'dmrs'");
        var dmrs = new Dmrs(source) { Identifier = ReadOptionalWord(ref scanner) };
        scanner.Expect('{');
        if (scanner.Accept('[')) ReadHeader(ref scanner, dmrs);
        while (!scanner.Accept('}'))
        {
            int start = scanner.Position;
            string id = scanner.Word(NameBytes, "a node, a link or '}'");
            if (scanner.Accept('[')) dmrs.Add(ReadNode(ref scanner, id, start));
            else if (scanner.Accept(':')) ReadLink(ref scanner, id, start, dmrs);
            else throw scanner.Expected("'[' or ':'");
            if (scanner.Peek() != '}') scanner.Expect(';');
        }
        return dmrs.ToMrs();
    }

    private static string? ReadOptionalWord(ref Scanner scanner) =>
        scanner.Word(NameBytes) is { IsEmpty: false } word ? Encoding.UTF8.GetString(word) : null;

    private static void ReadHeader(ref Scanner scanner, Dmrs dmrs)
    {
        dmrs.Span = SimpleSyntax.ReadSpan(ref scanner, out var lnk);
        dmrs.Lnk = lnk;
        if (scanner.Peek() == '"') dmrs.Surface = BareQuotes.Read(ref scanner, FollowsSurface);
        while (!scanner.Accept(']'))
        {
            int start = scanner.Position;
            var (name, value) = ReadProperty(ref scanner);
            if (name == "INDEX") dmrs.Index = value;
            if (name != "TOP") continue;
            dmrs.Top = value;
            dmrs.TopOffset = start;
        }
    }

    private static bool FollowsSurface(ReadOnlySpan<byte> text)
    {
        var scanner = new Scanner(text, Comments.None);
        return scanner.Peek() == ']' || (scanner.Position > 0 && !scanner.Word(NameBytes).IsEmpty && scanner.Accept('='));
    }

    private static DmrsNode ReadNode(ref Scanner scanner, string id, int start)
    {
        var node = new DmrsNode(id, ReadPredicate(ref scanner));
        node.Span = SimpleSyntax.ReadSpan(ref scanner, out var lnk);
        node.Lnk = lnk;
        if (scanner.Accept('('))
        {
            if (scanner.Peek() != '"') throw scanner.Expected("a constant in double quotes");
            node.Constant = BareQuotes.Read(ref scanner, rest => rest.TrimStart((byte)' ') is [(byte)')', ..]);
            scanner.Expect(')');
        }

        var afterSort = scanner;
        string? sort = ReadOptionalWord(ref afterSort);
        if (afterSort.Peek() != '=')
        {
            node.Sort = sort;
            scanner.Position = afterSort.Position;
        }
        while (!scanner.Accept(']'))
        {
            var (name, value) = ReadProperty(ref scanner);
            node.AddProperty(name, value);
        }
        node.Place = start..scanner.Position;
        return node;
    }

    private static string ReadPredicate(ref Scanner scanner)
    {
        bool quoted = scanner.Peek() == '"';
        int start = scanner.Position;
        string predicate = SimpleSyntax.ReadPredicate(ref scanner, "(]"u8);
        if (quoted || scanner.Rest is [(byte)'<', ..]) return predicate;

        // Without a span, the predicate runs right into its constant or the end of the node.
        int end = predicate.IndexOf("(\"", StringComparison.Ordinal);
        if (end <= 0) end = predicate.IndexOf("];", StringComparison.Ordinal);
        if (end < 0 && predicate.EndsWith(']')) end = predicate.Length - 1;
        if (end <= 0) return predicate;
        scanner.Position = start + Encoding.UTF8.GetByteCount(predicate.AsSpan(0, end));
        return predicate[..end];
    }

    private static VariableProperty ReadProperty(ref Scanner scanner)
    {
        string name = scanner.Word(NameBytes, "a property or ']'");
        scanner.Expect('=');
        return new(name.ToUpperInvariant(), SimpleSyntax.ReadSurface(ref scanner) ?? scanner.Word(NameBytes, "a value"));
    }

    private static void ReadLink(ref Scanner scanner, string from, int start, Dmrs dmrs)
    {
        string? role = ReadOptionalWord(ref scanner);
        scanner.Expect('/');
        string post = scanner.Word(PostBytes, "EQ, NEQ, H or HEQ");
        if (!scanner.Accept("->"u8) && !scanner.Accept("--"u8)) throw scanner.Expected("'->' or '--'");
        dmrs.AddLink(from, scanner.Word(NameBytes, "a node"), role, post, start..scanner.Position);
    }
}
