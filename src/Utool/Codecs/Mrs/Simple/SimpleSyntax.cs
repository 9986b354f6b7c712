using System.Buffers;
using System.Text;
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
        if (scanner.Peek() == '"') return scanner.Quoted();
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
        return Predicates.Find(rest[..length])
            ?? Predicates.Add(rest[..length], Encoding.UTF8.GetString(rest[..length]));
    }

    /// <summary>
    /// Reads a link if one comes next. Only <c>&lt;from:to&gt;</c> is a span; links to tokens and edges are passed
    /// over.
    /// </summary>
    public static CharacterSpan? ReadSpan(ref Scanner scanner)
    {
        if (scanner.Peek() != '<') return null;
        int end = scanner.Position + LinkLength(scanner.Rest);
        if (end == scanner.Position++) throw scanner.ExpectedAt(end, "a span such as <0:6>");
        CharacterSpan? span =
            scanner.TryNumber(out int from) && scanner.Accept(':') && scanner.TryNumber(out int to)
                ? new(from, to)
                : null;
        scanner.Position = end;
        return span;
    }

    public static string? ReadSurface(ref Scanner scanner) => scanner.Peek() == '"' ? scanner.Quoted() : null;

    /// <summary>The length of the link at the start of the text, or 0.</summary>
    public static int LinkLength(ReadOnlySpan<byte> text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (
                text[i]
                is not (>= (byte)'0' and <= (byte)':' or (byte)'-' or (byte)'#' or (byte)'@' or (byte)' ' or (byte)'\t')
            )
                return text[i] == '>' ? i + 1 : 0;
        }
        return 0;
    }
}
