using System.Text;
using Utool.Codecs.Mrs.Cutting;

namespace Utool.Codecs.Mrs.Xml;

/// <summary>
/// Cuts out one element at a time, so that a list is never held whole. A broken one ends where the next starts.
/// </summary>
internal sealed class XmlCutter(string element) : Cutter
{
    private readonly byte[] itemName = Encoding.UTF8.GetBytes(element);
    private readonly byte[] listName = Encoding.UTF8.GetBytes(element + "-list");
    private bool inList;

    /// <summary>Whether the first element has this name.</summary>
    public static bool HasRoot(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) =>
        text is [(byte)'<', ..] && NextTag(text, 0) is >= 0 and var tag && StartsWithName(text[(tag + 1)..], name);

    public override Cut? Next(ReadOnlySpan<byte> buffered, bool atEnd)
    {
        for (int tag = NextTag(buffered, 0); tag >= 0; tag = NextTag(buffered, tag + 1))
        {
            var rest = buffered[(tag + 1)..];
            if (StartsWithName(rest, itemName)) return CutElement(buffered, tag, atEnd);
            if (IsEndTag(rest, itemName))
                return Cut.Fault(tag, tag + 2, $"expected <{element}> before this </{element}>");
            bool opens = StartsWithName(rest, listName);
            if (!opens && !IsEndTag(rest, listName)) continue;
            int close = rest.IndexOf((byte)'>');
            if (close < 0) break;
            inList = opens && rest[close - 1] != '/';
            return new(tag, tag + close + 2, CutKind.Remark);
        }
        if (!atEnd) return null;
        if (inList)
        {
            inList = false;
            return Cut.Fault(0, buffered.Length, $"expected </{element}-list> after the last MRS, but the input ends");
        }
        int stray = buffered.Length - LogLine.Unindented(buffered).Length;
        return stray < buffered.Length ? new(stray, buffered.Length, CutKind.Stray) : null;
    }

    public override bool ResumesAt(ReadOnlySpan<byte> line) => HasRoot(line.TrimStart(" \t"u8), itemName);

    /// <summary>The next '&lt;' that starts or ends an element, or -1.</summary>
    private static int NextTag(ReadOnlySpan<byte> text, int position)
    {
        while (text[position..].IndexOf((byte)'<') is >= 0 and var offset)
        {
            position += offset;
            var rest = text[position..];
            if (rest is not [_, (byte)'!' or (byte)'?', ..]) return position;
            var end = ">"u8;
            if (rest.StartsWith("<!--"u8)) end = "-->"u8;
            if (rest.StartsWith("<![CDATA["u8)) end = "]]>"u8;
            int length = rest.IndexOf(end);
            if (length < 0) break;
            position += length;
        }
        return -1;
    }

    private static bool StartsWithName(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) =>
        text.Length > name.Length
        && Ascii.EqualsIgnoreCase(text[..name.Length], name)
        && text[name.Length] is <= (byte)' ' or (byte)'>' or (byte)'/';

    private static bool IsEndTag(ReadOnlySpan<byte> text, ReadOnlySpan<byte> name) =>
        text is [(byte)'/', .. var rest] && StartsWithName(rest, name);

    private Cut? CutElement(ReadOnlySpan<byte> buffered, int start, bool atEnd)
    {
        for (int tag = NextTag(buffered, start + 1); tag >= 0; tag = NextTag(buffered, tag + 1))
        {
            var rest = buffered[(tag + 1)..];
            if (StartsWithName(rest, itemName) || IsEndTag(rest, listName)) return new(start, tag);
            if (IsEndTag(rest, itemName) && rest.IndexOf((byte)'>') is >= 0 and var close)
                return new(start, tag + close + 2);
        }
        if (!atEnd) return null;
        // The missing end of the list must not cost a second row.
        inList = false;
        return new(start, buffered.Length);
    }
}
