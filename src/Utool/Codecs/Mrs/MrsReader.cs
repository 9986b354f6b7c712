using Utool.Text;

namespace Utool.Codecs.Mrs;

/// <summary>An MRS, or why the text in its place is none.</summary>
internal readonly record struct MrsItem(MrsStructure? Mrs, UtoolException? Error = null);

/// <summary>A stretch of a corpus that can be read without what comes after it.</summary>
internal readonly record struct Cut(int Start, int End);

/// <summary>What all MRS and DMRS formats share: their options, and the way from an MRS to a USR.</summary>
internal abstract class MrsReader(string name, string[] extensions, bool isClassic = false)
    : InputCodec(
        name,
        extensions,
        isClassic ? new("normalisation", "nets", "exact", "none") : new("normalisation", "exact", "nets", "none"),
        new CodecOption("labelStyle", "plain", "rich", "full"))
{
    public override Usr Read(CodecInput input) => Translate(Parse(input.Utf8).WithSentence(input.Sentence), input);

    /// <summary>The one MRS in a text, as it stands: neither translated nor repaired.</summary>
    public MrsStructure Parse(ReadOnlyMemory<byte> utf8)
    {
        MrsStructure? only = null;
        foreach (var (mrs, error) in ReadItems(new(utf8)))
        {
            if (error is not null) throw error;
            if (only is not null) throw Several();
            only = mrs;
        }
        return only ?? throw SourceText.Error(utf8.Span, utf8.Length, "expected an MRS, but the input holds none");
    }

    /// <summary>The MRSs in a text. After an error it goes on, if the format shows where the next one starts.</summary>
    public abstract IEnumerable<MrsItem> ReadItems(SourceMap source);

    /// <summary>
    /// The first item, or run of items, in the part of a corpus that has come so far. Null to wait for more;
    /// at the end, if there is none.
    /// </summary>
    public abstract Cut? FindCut(ReadOnlySpan<byte> buffered, bool atEnd);

    public Usr Translate(MrsStructure mrs, CodecInput input) => MrsToUsr.Translate(mrs, input, isClassic);

    protected static UtoolException Several() =>
        new(
            ErrorCodes.SeveralInputs,
            "the input holds several MRSs, and this command takes one; utool batch reads them all");

    protected static MrsItem Attempt(Func<MrsStructure> read)
    {
        try
        {
            return new(read());
        }
        catch (UtoolException error)
        {
            return new(null, error);
        }
    }
}
