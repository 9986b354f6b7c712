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
        return holdsPiece ? CutObject(buffered, start, atEnd) : new(start, start + line.Length, CutKind.Stray);
    }

    public override bool ResumesAt(ReadOnlySpan<byte> line) => StartsItem(line);

    private static bool StartsItem(ReadOnlySpan<byte> line)
    {
        if (line.TrimStart(" \t"u8) is not [(byte)'{', .. var rest]) return false;
        rest = rest.TrimStart(" \t\n"u8);
        foreach (string first in FirstKeys)
        {
            if (rest.Length >= first.Length && Ascii.EqualsIgnoreCase(rest[..first.Length], first)) return true;
        }
        return false;
    }

    private Cut? CutObject(ReadOnlySpan<byte> buffered, int start, bool atEnd)
    {
        int depth = 0;
        bool inString = false;
        for (int i = start; i < buffered.Length; i++)
        {
            byte next = buffered[i];
            // A broken item ends where a line starts the next, or where a string would run over a line.
            if (next == '\n' && (inString || depth == 0 || StartsItem(buffered[(i + 1)..]))) return CutBroken(start, i);
            if (inString && next == '\\' && buffered[(i + 1)..] is not [(byte)'\n', ..]) i++;
            else if (next == '"') inString = !inString;
            else if (!inString && next == '{') depth++;
            else if (!inString && next == '}' && --depth <= 0) return new(start, i + 1);
        }
        return atEnd ? CutBroken(start, buffered.Length) : null;
    }

    /// <summary>It may have taken the end of the list with it, which must not cost a second row.</summary>
    private Cut CutBroken(int start, int end)
    {
        inList = false;
        return new(start, end);
    }
}
