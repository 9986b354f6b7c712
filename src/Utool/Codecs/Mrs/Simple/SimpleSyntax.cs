using System.Buffers;
using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>What SimpleMRS and SimpleDMRS share: predicates, and their links to the sentence.</summary>
internal static class SimpleSyntax
{
    /// <summary>For roles, variables, properties and their values.</summary>
    public static readonly bool[] NameBytes = Scanner.AllBut("[]<>:\"");

    private static readonly SearchValues<byte> PredicateEnds = SearchValues.Create("< \t\n\r\f\v"u8);
    private static readonly Utf8Cache<string> Predicates = new(11);

    /// <summary>
    /// An unknown word may hold any punctuation, so a bare predicate ends only at a blank or at its span.
    /// </summary>
    /// <param name="scanner">The scanner.</param>
    /// <param name="ends">What else may follow a span directly.</param>
    public static string ReadPredicate(ref Scanner scanner, ReadOnlySpan<byte> ends)
    {
        if (scanner.Peek() == '"') return BareQuotes.Read(ref scanner, FollowsPredicate);
        // Lisp's quote, from old grammars.
        scanner.Accept('\'');
        var rest = scanner.Rest;
        int length = 0;
        while (true)
        {
            length = rest[length..].IndexOfAny(PredicateEnds) is >= 0 and var offset ? length + offset : rest.Length;
            if (length == rest.Length || rest[length] != '<') break;
            int end = length + LinkLength(rest[length..]);
            if (end > length && (end == rest.Length || rest[end] <= ' ' || ends.Contains(rest[end]))) break;
            length++;
        }
        if (length == 0) throw scanner.Expected("a predicate");
        scanner.Position += length;
        var predicate = rest[..length];
        return Predicates.Find(predicate) ?? Predicates.Add(predicate, Encoding.UTF8.GetString(predicate));
    }

    /// <summary>Reads a link if one comes next: a span, or else one of the other kinds.</summary>
    public static CharacterSpan? ReadSpan(ref Scanner scanner, out Lnk? other)
    {
        other = null;
        if (scanner.Peek() != '<') return null;
        int start = scanner.Position;
        int end = start + LinkLength(scanner.Rest);
        if (end == start) throw scanner.Expected("a span such as <0:6>");
        scanner.Position++;
        CharacterSpan? span = null;
        if (scanner.TryNumber(out int from) && scanner.Accept(':') && scanner.TryNumber(out int to))
        {
            span = new(from, to);
        }
        else
        {
            scanner.Position = start + 1;
            other = ReadOtherLink(ref scanner);
        }
        scanner.Position = end;
        return span;
    }

    public static string? ReadSurface(ref Scanner scanner) => scanner.Peek() == '"' ? scanner.Quoted() : null;

    /// <summary>The length of the link at the start of the text, or 0.</summary>
    public static int LinkLength(ReadOnlySpan<byte> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            bool isInLink = (char)text[i] is (>= '0' and <= ':') or '-' or '#' or '@' or ' ' or '\t';
            if (!isInLink) return text[i] == '>' ? i + 1 : 0;
        }
        return 0;
    }

    /// <summary>Whether the next role or the end of the predication comes here.</summary>
    public static bool FollowsValue(ReadOnlySpan<byte> text)
    {
        var scanner = new Scanner(text, Comments.None);
        if (scanner.Peek() == ']') return true;
        return scanner.Position > 0 && !scanner.Word(NameBytes).IsEmpty && scanner.Accept(':');
    }

    private static bool FollowsPredicate(ReadOnlySpan<byte> text) =>
        text is [<= (byte)' ' or (byte)']', ..] or [(byte)'(', (byte)'"', ..]
        || (text is [(byte)'<', ..] && LinkLength(text) > 0);

    private static Lnk? ReadOtherLink(ref Scanner scanner)
    {
        if (scanner.Accept('@')) return scanner.TryNumber(out int edge) ? new(LnkKind.Edge, [edge]) : null;
        var numbers = new List<int>();
        while (scanner.TryNumber(out int number)) numbers.Add(number);
        if (numbers is [var from] && scanner.Accept('#') && scanner.TryNumber(out int to))
            return new(LnkKind.Vertices, [from, to]);
        return numbers.Count > 0 && scanner.Peek() == '>' ? new(LnkKind.Tokens, [.. numbers]) : null;
    }
}
