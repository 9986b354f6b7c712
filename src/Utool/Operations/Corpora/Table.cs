using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>
/// Reads some columns of a profile's table, row by row. Most of a table is derivations and tokens, so the columns
/// that are not wanted cost one vectorised search for their end, and are never copied.
/// </summary>
/// <param name="stream">The table, as it was saved.</param>
/// <param name="columns">The wanted columns.</param>
/// <param name="rowEnd">What ends a row. The other line break is text.</param>
internal sealed class Table(CorpusStream stream, int[] columns, byte rowEnd) : IDisposable
{
    private const byte Separator = (byte)'@';

    // Where each column of the row ends, as far as the last one that is wanted.
    private readonly int[] ends = new int[columns.Max() + 1];
    private int fieldCount;
    private int rowLength;

    /// <summary>The line of the row, from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Whether the row has all the wanted columns.</summary>
    public bool IsWhole => fieldCount == ends.Length;

    /// <summary>Whether the row was dropped for passing the limit on input size.</summary>
    public bool IsTooLarge { get; private set; }

    public double? Progress => stream.Progress;

    /// <summary>Moves to the next row that is not blank. False at the end.</summary>
    public bool NextRow()
    {
        do
        {
            stream.Drop(rowLength);
            if (stream.Buffered.IsEmpty && !stream.Fill()) return false;
            Line++;
            ScanRow();
        } while (!IsTooLarge && stream.Buffered[..rowLength].Trim(" \t\r\n"u8).IsEmpty);
        return true;
    }

    /// <summary>One of the wanted fields as text, or null if the row is too short for it.</summary>
    public string? Text(int wanted)
    {
        if (columns[wanted] >= fieldCount) return null;
        var field = Field(wanted);
        return SourceText.Decode(field.Contains((byte)'\\') ? Unescape(field) : field);
    }

    /// <summary>A copy of one of the wanted fields of a whole row.</summary>
    public byte[] Bytes(int wanted) => Unescape(Field(wanted));

    public void Dispose() => stream.Dispose();

    private static byte[] Unescape(ReadOnlySpan<byte> field)
    {
        if (!field.Contains((byte)'\\')) return field.ToArray();
        var text = new TextBuffer();
        while (field.IndexOf((byte)'\\') is >= 0 and var at && at + 1 < field.Length)
        {
            var meant = field[at + 1] switch
            {
                (byte)'s' => "@"u8,
                (byte)'n' => "\n"u8,
                (byte)'\\' => "\\"u8,
                _ => field.Slice(at, 2),
            };
            text.Append(field[..at]).Append(meant);
            field = field[(at + 2)..];
        }
        return text.Append(field).Take();
    }

    private ReadOnlySpan<byte> Field(int wanted)
    {
        int column = columns[wanted];
        int start = column == 0 ? 0 : ends[column - 1] + 1;
        var field = stream.Buffered[start..ends[column]];
        bool endsRow = stream.Buffered[ends[column]..] is not [Separator, ..];
        return endsRow && field is [.., (byte)'\r'] ? field[..^1] : field;
    }

    private void ScanRow()
    {
        fieldCount = 0;
        IsTooLarge = false;
        for (int scanned = 0; ;)
        {
            var rest = stream.Buffered[scanned..];
            bool wantsField = fieldCount < ends.Length && !IsTooLarge;
            int length = wantsField ? rest.IndexOfAny(Separator, rowEnd) : rest.IndexOf(rowEnd);
            scanned += length < 0 ? rest.Length : length;
            if (length < 0 && ReadOn(ref scanned)) continue;
            if (wantsField && !IsTooLarge) ends[fieldCount++] = scanned;
            if (length >= 0) scanned++;
            if (length >= 0 && rest[length] == Separator) continue;
            rowLength = scanned;
            return;
        }
    }

    /// <summary>Reads more of a row. Of one that is too large, nothing is kept.</summary>
    private bool ReadOn(ref int scanned)
    {
        if (stream.IsOverfull)
        {
            IsTooLarge = true;
            fieldCount = 0;
            stream.Drop(scanned);
            scanned = 0;
        }
        return stream.Fill();
    }
}
