using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;

namespace Utool.Text;

internal enum Comments
{
    None,
    /// <summary>From <c>%</c> to the end of the line, and <c>/* … */</c>.</summary>
    Percent,
    /// <summary>From <c>//</c> to the end of the line, and <c>/* … */</c>.</summary>
    Slashes,
}

/// <summary>The tokenizer that all term syntaxes share. Every method skips blanks and comments first.</summary>
internal ref struct Scanner(ReadOnlySpan<byte> text, Comments comments)
{
    public const int End = -1;

    private readonly ReadOnlySpan<byte> text = text;

    public int Position { get; set; }

    public readonly ReadOnlySpan<byte> Rest => text[Position..];

    /// <summary>The bytes that a word may hold, for <see cref="Word(bool[])"/>: all but blanks and these.</summary>
    public static bool[] AllBut(string delimiters)
    {
        var allowed = new bool[256];
        allowed.AsSpan('!').Fill(true);
        foreach (char delimiter in delimiters) allowed[delimiter] = false;
        return allowed;
    }

    /// <summary>The next byte, or <see cref="End"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Peek()
    {
        int at = Position;
        if ((uint)at < (uint)text.Length && text[at] == ' ') at++;
        if ((uint)at >= (uint)text.Length || (uint)(text[at] - '0') >= 0x80 - '0') return SkipBlanks();
        Position = at;
        return text[at];
    }

    /// <summary>Where the next token starts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextOffset()
    {
        Peek();
        return Position;
    }

    /// <summary>Where the last token ended, even if the blanks after it have been passed.</summary>
    public readonly int PreviousEnd()
    {
        int end = Position;
        while (end > 0 && text[end - 1] <= ' ') end--;
        return end;
    }

    public bool AtEnd() => Peek() == End;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Accept(char symbol)
    {
        if (Peek() != symbol) return false;
        Position++;
        return true;
    }

    public bool Accept(ReadOnlySpan<byte> symbols)
    {
        if (Peek() == End || !Rest.StartsWith(symbols)) return false;
        Position += symbols.Length;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Expect(char symbol)
    {
        if (!Accept(symbol)) throw Expected(symbol);
    }

    public void ExpectEnd()
    {
        if (!AtEnd()) throw Expected("the end of the input");
    }

    /// <summary>After an item of a list: true after a separator, false after the closing bracket.</summary>
    public bool Continues(char separator, char close) =>
        Accept(separator) || (Accept(close) ? false : throw Expected($"'{separator}' or '{close}'"));

    /// <summary>The longest run of allowed bytes, which may be empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> Word(bool[] allowed)
    {
        Peek();
        var rest = Rest;
        var table = allowed.AsSpan(0, 256);
        int length = 0;
        while (length < rest.Length && table[rest[length]]) length++;
        Position += length;
        return rest[..length];
    }

    public string Word(bool[] allowed, string what) =>
        Word(allowed) is { IsEmpty: false } word ? Encoding.UTF8.GetString(word) : throw Expected(what);

    /// <summary>Takes the next word if it is this one, in any letter case.</summary>
    public bool AcceptWord(ReadOnlySpan<byte> word, bool[] allowed)
    {
        Peek();
        var rest = Rest;
        if (rest.Length < word.Length || !Ascii.EqualsIgnoreCase(rest[..word.Length], word)) return false;
        var after = rest[word.Length..];
        if (!after.IsEmpty && allowed[after[0]] && !after.StartsWith("\u00A0"u8)) return false;
        Position += word.Length;
        return true;
    }

    public bool TryNumber(out int number)
    {
        Peek();
        bool found = Utf8Parser.TryParse(Rest, out number, out int length);
        Position += length;
        return found;
    }

    /// <summary>
    /// The text between the quote that comes next and its twin. A backslash before a quote or a backslash is
    /// an escape; any other stays.
    /// </summary>
    /// <param name="followers">
    /// If given, a quote ends the text only when one of these comes next, and a doubled quote is one quote.
    /// </param>
    public string Quoted(ReadOnlySpan<byte> followers = default)
    {
        byte quote = (byte)Peek();
        int start = Position, from = start + 1;
        TextBuffer? unescaped = null;
        for (int at = from; at < text.Length; at++)
        {
            if (text[at] != quote && text[at] != '\\') continue;
            int next = at + 1 < text.Length ? text[at + 1] : End;
            bool ends = text[at] == quote && (followers.IsEmpty || next == End || IsFollowedBy(at + 1, followers));
            if (ends)
            {
                Position = at + 1;
                return unescaped?.Append(text[from..at]).ToString() ?? Encoding.UTF8.GetString(text[from..at]);
            }
            if (
                text[at] == quote ? next != quote || IsFollowedBy(at + 2, followers) : next is not ('\\' or '\'' or '"')
            )
                continue;
            (unescaped ??= new()).Append(text[from..at]);
            from = ++at;
        }
        throw ErrorAt(start, $"expected a closing {(char)quote} for the text that starts here");
    }

    public void SkipLine() =>
        Position = Rest.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? Position + end : text.Length;

    public readonly void CheckDepth(int depth, int limit)
    {
        if (depth <= limit) return;
        var (line, column) = SourceText.PlaceOf(text, Position);
        throw Limits.TooDeep(limit, line, column);
    }

    public UtoolException Expected(string what)
    {
        if (AtEnd()) return ErrorAt(text.TrimEnd(" \t\r\n"u8).Length, $"expected {what}, but the input ends");
        var found = Rest[..Math.Min(Rest.Length, 24)];
        int end = found[1..].IndexOfAny(" \t\r\n()[],"u8);
        string shown = Encoding.UTF8.GetString(end < 0 ? found : found[..(end + 1)]);
        return ErrorAt(
            Position, $"expected {what}, but found '{string.Concat(shown.Select(c => char.IsControl(c) ? '?' : c))}'");
    }

    public UtoolException ExpectedAt(int position, string what)
    {
        Position = position;
        return Expected(what);
    }

    public readonly UtoolException ErrorAt(int position, string reason, int code = ErrorCodes.Syntax) =>
        SourceText.Error(text, position, reason, code);

    private UtoolException Expected(char symbol) => Expected($"'{symbol}'");

    private readonly bool IsFollowedBy(int position, ReadOnlySpan<byte> followers) =>
        text[position..].TrimStart(" \t\r\n"u8) is [var next, ..] && followers.Contains(next);

    private int SkipBlanks()
    {
        while (Position < text.Length)
        {
            byte next = text[Position];
            // 26 is the end-of-file mark of old Windows editors.
            if (next is (byte)' ' or (>= 9 and <= 13) or 26) Position++;
            else if (next is not ((byte)'%' or (byte)'/' or >= 0x80)) return next;
            else if (
                comments == Comments.Percent ? next == '%' : comments == Comments.Slashes && Rest.StartsWith("//"u8)
            )
                SkipLine();
            else if (comments != Comments.None && Rest.StartsWith("/*"u8)) SkipBlockComment();
            // Files that were joined keep their byte-order marks, and web pages their no-break spaces.
            else if (Rest.StartsWith("\uFEFF"u8)) Position += 3;
            else if (Rest.StartsWith("\u00A0"u8)) Position += 2;
            else return next;
        }
        return End;
    }

    private void SkipBlockComment()
    {
        int end = Rest[2..].IndexOf("*/"u8);
        Position +=
            end >= 0 ? end + 4 : throw ErrorAt(Position, "expected a closing */ for the comment that starts here");
    }
}
