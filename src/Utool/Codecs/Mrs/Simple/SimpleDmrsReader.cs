using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>Reads SimpleDMRS: <c>dmrs { [top=10000] 10000 [_rain_v_1&lt;3:9&gt; e]; … }</c>.</summary>
internal sealed class SimpleDmrsReader() : TermMrsReader("dmrs-simple", ".dmrs", Comments.None)
{
    private static readonly bool[] NameBytes = Scanner.AllBut("[]{}()<>:;=/\"");
    private static readonly bool[] PostBytes = Scanner.AllBut("[]{}()<>:;=/\"-");

    protected override bool StartsItem(ReadOnlySpan<byte> text)
    {
        var scanner = new Scanner(text, Comments.None);
        if (text is not [(byte)'d' or (byte)'D', ..] || !scanner.AcceptWord("dmrs"u8, NameBytes)) return false;
        scanner.Word(NameBytes);
        return scanner.Accept('{');
    }

    protected override MrsStructure ReadMrs(ref Scanner scanner, SourceMap source)
    {
        if (!scanner.AcceptWord("dmrs"u8, NameBytes)) throw scanner.Expected("'dmrs'");
        scanner.Word(NameBytes);
        scanner.Expect('{');
        var dmrs = new Dmrs(source);
        if (scanner.Accept('['))
        {
            dmrs.Span = SimpleSyntax.ReadSpan(ref scanner);
            dmrs.Surface = SimpleSyntax.ReadSurface(ref scanner);
            dmrs.TopOffset = scanner.NextOffset();
            foreach (var (name, value) in ReadProperties(ref scanner))
            {
                if (name == "TOP") dmrs.Top = value;
                if (name == "INDEX") dmrs.Index = value;
            }
        }
        while (!scanner.Accept('}'))
        {
            int offset = scanner.Position;
            string id = scanner.Word(NameBytes, "a node, a link or '}'");
            if (scanner.Accept('[')) dmrs.Add(ReadNode(ref scanner, id) with { Place = offset..scanner.Position });
            else if (scanner.Accept(':')) ReadLink(ref scanner, id, offset, dmrs);
            else throw scanner.Expected("'[' or ':'");
            if (scanner.Peek() != '}') scanner.Expect(';');
        }
        return dmrs.ToMrs();
    }

    private static Dmrs.Node ReadNode(ref Scanner scanner, string id)
    {
        bool quoted = scanner.Peek() == '"';
        int start = scanner.Position;
        string predicate = SimpleSyntax.ReadPredicate(ref scanner, "(]"u8);
        if (!quoted && scanner.Rest is not [(byte)'<', ..])
        {
            // Without a span, the predicate runs right into its constant or the end of the node.
            int end = predicate.IndexOf("(\"", StringComparison.Ordinal) is > 0 and var open
                ? open
                : predicate.IndexOf("];", StringComparison.Ordinal);
            if (end < 0 && predicate.EndsWith(']')) end = predicate.Length - 1;
            if (end > 0) scanner.Position = start + Encoding.UTF8.GetByteCount(predicate = predicate[..end]);
        }
        var span = SimpleSyntax.ReadSpan(ref scanner);
        string? constant = null;
        if (scanner.Accept('('))
        {
            constant = SimpleSyntax.ReadSurface(ref scanner) ?? throw scanner.Expected("a constant in double quotes");
            scanner.Expect(')');
        }

        start = scanner.Position;
        string? sort = Encoding.UTF8.GetString(scanner.Word(NameBytes));
        if (scanner.Peek() == '=') (sort, scanner.Position) = (null, start);
        return new(id, predicate, sort, ReadProperties(ref scanner), constant, span, null);
    }

    private static VariableProperty[] ReadProperties(ref Scanner scanner)
    {
        var properties = new List<VariableProperty>();
        while (!scanner.Accept(']'))
        {
            string name = scanner.Word(NameBytes, "a property or ']'");
            scanner.Expect('=');
            properties.Add(
                new(
                    name.ToUpperInvariant(),
                    SimpleSyntax.ReadSurface(ref scanner) ?? scanner.Word(NameBytes, "a value")));
        }
        return [.. properties];
    }

    private static void ReadLink(ref Scanner scanner, string from, int offset, Dmrs dmrs)
    {
        string role = Encoding.UTF8.GetString(scanner.Word(NameBytes));
        scanner.Expect('/');
        string post = scanner.Word(PostBytes, "EQ, NEQ, H or HEQ");
        if (!scanner.Accept("->"u8) && !scanner.Accept("--"u8)) throw scanner.Expected("'->' or '--'");
        dmrs.AddLink(from, scanner.Word(NameBytes, "a node"), role, post, offset..scanner.Position);
    }
}
