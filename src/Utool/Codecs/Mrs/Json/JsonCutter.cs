using System.Text;
using Utool.Codecs.Mrs.Cutting;

namespace Utool.Codecs.Mrs.Json;

/// <summary>Cuts out one object at a time, so that a list is never held whole.</summary>
internal sealed class JsonCutter : Cutter
{
    private static readonly string[] FirstKeys =
        ["\"top\"", "\"index\"", "\"relations\"", "\"nodes\"", "\"links\"", "\"constraints\""];

    private bool inList;

    public override Cut? Next(ReadOnlySpan<byte> buffered, bool atEnd)
    {
        var rest = LogLine.Unindented(buffered);
        int start = buffered.Length - rest.Length;
        if (rest.IsEmpty)
        {
            if (!atEnd || !inList) return null;
            inList = false;
            return Cut.Fault(0, start, "expected ']' after the last MRS, but the input ends");
        }
        if (rest[0] == '{') return CutObject(buffered, start, atEnd);

        var next = LogLine.Unindented(rest[1..]);
        if (rest[0] == '[' && next.IsEmpty && !atEnd) return null;
        bool opensList = rest[0] == '[' && next is [] or [(byte)'{' or (byte)']', ..];
        if (opensList || rest[0] is (byte)']' or (byte)',')
        {
            if (rest[0] != ',') inList = opensList;
            return new(start, start + 1, CutKind.Remark);
        }

        var line = LogLine.First(rest);
        if (inList && rest.StartsWith("null"u8)) return new(start, start + 4, CutKind.Unparsed);
        if (line.Length == rest.Length && !atEnd) return null;
        if (LogLine.KindOf(line) != LineKind.Other) return new(start, start + line.Length, CutKind.Remark);
        bool holdsPiece = inList || line.IndexOf("\":"u8) >= 0;
        return holdsPiece
            ? CutBroken(buffered, start, start + 1, atEnd)
            : new(start, start + line.Length, CutKind.Stray);
    }

    public override bool ResumesAt(ReadOnlySpan<byte> line) => OpensItem(line.TrimStart(" \t"u8));

    /// <summary>Whether an object starts here with a key that no part of an MRS has.</summary>
    private static bool OpensItem(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'{', .. var rest]) return false;
        rest = rest.TrimStart(" \t\n"u8);
        foreach (string first in FirstKeys)
        {
            if (rest.Length >= first.Length && Ascii.EqualsIgnoreCase(rest[..first.Length], first)) return true;
        }
        return false;
    }

    /// <summary>Whether the brace here starts the next item, even though the one before it has not ended.</summary>
    private static bool Interrupts(ReadOnlySpan<byte> text, int brace) =>
        text[..brace].TrimEnd(" \t"u8) is [.., (byte)'\n' or (byte)','] && OpensItem(text[brace..]);

    /// <summary>
    /// Whether a key or brace follows an object, which shows that it was closed too soon. If that is its own first key
    /// again, it is the next object that lacks a brace.
    /// </summary>
    private static bool GoesOn(ReadOnlySpan<byte> item, ReadOnlySpan<byte> after)
    {
        after = LogLine.Unindented(after);
        if (after is not [(byte)',', .. var rest]) return after is [(byte)'}', ..];
        rest = LogLine.Unindented(rest);
        return rest is [(byte)'"', ..] && rest.CommonPrefixLength(LogLine.Unindented(item[1..])) < "\"top\"".Length;
    }

    private Cut? CutObject(ReadOnlySpan<byte> buffered, int start, bool atEnd)
    {
        int depth = 0, openLists = 0;
        bool inString = false;
        for (int i = start; i < buffered.Length; i++)
        {
            byte next = buffered[i];
            bool isBroken = (next == '{' && Interrupts(buffered[start..], i - start)) || (next == '\n' && inString);
            if (isBroken) return CutBroken(buffered, start, i, atEnd);
            if (inString && next == '\\' && buffered[(i + 1)..] is not [(byte)'\n', ..]) i++;
            else if (next == '"') inString = !inString;
            else if (inString) continue;
            else if (next == '[') openLists++;
            else if (next == ']') openLists--;
            else if (next == '{') depth++;
            else if (next == '}' && --depth == 0)
            {
                bool goesOn = openLists > 0 || GoesOn(buffered[start..i], buffered[(i + 1)..]);
                return goesOn ? CutBroken(buffered, start, i, atEnd) : new(start, i + 1);
            }
        }
        return CutBroken(buffered, start, buffered.Length, atEnd);
    }

    /// <summary>Takes all up to the next item, so that the lines of a broken one cost no further rows.</summary>
    private Cut? CutBroken(ReadOnlySpan<byte> buffered, int start, int fault, bool atEnd)
    {
        int end = fault;
        for (; end < buffered.Length; end++)
        {
            if (buffered[end] == '{' && (buffered[end - 1] == '\n' || Interrupts(buffered, end))) break;
        }
        if (end == buffered.Length && !atEnd) return null;
        // It may have taken the end of the list with it, which must not cost a second row either.
        inList &= end < buffered.Length;
        return new(start, end);
    }
}
