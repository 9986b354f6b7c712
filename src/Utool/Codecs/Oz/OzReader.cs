using Utool.Text;

namespace Utool.Codecs.Oz;

/// <summary>Reads dominance constraints as an Oz list: <c>[label(x f(y)) dom(y z) …]</c>.</summary>
internal sealed class OzReader() : InputCodec("domcon-oz", [".clls"])
{
    private static readonly bool[] AtomBytes = Scanner.AllBut("!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~");

    public override bool Recognises(ReadOnlySpan<byte> utf8)
    {
        var scanner = new Scanner(utf8, Comments.Percent);
        return scanner.Accept('[')
            && (scanner.AcceptWord("label"u8, AtomBytes) || scanner.AcceptWord("dom"u8, AtomBytes))
            && scanner.Accept('(');
    }

    public override Usr Read(CodecInput input)
    {
        var scanner = new Scanner(input.Utf8.Span, Comments.Percent);
        var graph = new GraphBuilder();
        scanner.Expect('[');
        while (!scanner.Accept(']'))
        {
            int start = scanner.Position;
            if (scanner.AcceptWord("dom"u8, AtomBytes))
            {
                scanner.Expect('(');
                graph.Dominates(Atom(ref scanner, "a node"), Atom(ref scanner, "a second node"));
            }
            else if (scanner.AcceptWord("label"u8, AtomBytes))
            {
                ReadLabel(ref scanner, graph, start);
            }
            else
            {
                throw scanner.Expected("label(…), dom(…) or ']'");
            }
            scanner.Expect(')');
        }
        scanner.ExpectEnd();
        return new(graph.Build());
    }

    private static void ReadLabel(ref Scanner scanner, GraphBuilder graph, int start)
    {
        scanner.Expect('(');
        string node = Atom(ref scanner, "a node"), label = Atom(ref scanner, "a label");
        try
        {
            graph.Label(node, label);
        }
        catch (UtoolException twice)
        {
            throw scanner.ErrorAt(start, twice.Reason, twice.Code);
        }
        if (!scanner.Accept('(')) return;
        while (!scanner.Accept(')')) graph.TreeEdge(node, Atom(ref scanner, "a node or ')'"));
    }

    private static string Atom(ref Scanner scanner, string what) => scanner.Peek() switch
    {
        '\'' => scanner.Quoted(),
        >= 'a' and <= 'z' or >= 0x80 => scanner.Word(AtomBytes, what),
        >= 'A' and <= 'Z' or >= '0' and <= '9' or '_' => throw scanner.Expected(
            $"{what} (in single quotes, unless it starts with a small letter)"),
        _ => throw scanner.Expected(what),
    };
}
