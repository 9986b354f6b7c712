using Utool.Codecs.Mrs.Cutting;
using Utool.Text;

namespace Utool.Codecs.Mrs;

/// <summary>An MRS, or why the text in its place is none.</summary>
internal readonly record struct MrsItem(MrsStructure? Mrs, UtoolException? Error = null);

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
        utf8 = TerminalCodes.Without(utf8);
        MrsStructure? only = null;
        foreach (var (mrs, error) in ReadFile(utf8))
        {
            if (error is not null) throw error;
            if (only is not null) throw Several();
            only = mrs;
        }
        return only ?? throw SourceText.Error(utf8.Span, utf8.Length, "expected an MRS, but the input holds none");
    }

    public Usr Translate(MrsStructure mrs, CodecInput input) => MrsToUsr.Translate(mrs, input, isClassic);

    /// <summary>Makes what finds the items of one corpus file.</summary>
    public abstract Cutter CreateCutter();

    /// <summary>
    /// The MRSs in a stretch that the cutter found. After an error it goes on, if the format shows where the next one
    /// starts. Errors have their places within the stretch.
    /// </summary>
    public abstract IEnumerable<MrsItem> ReadItems(SourceMap source);

    /// <summary>The error for an input that holds nothing but text like this.</summary>
    public UtoolException NoItem(ReadOnlySpan<byte> text, int stray) =>
        new Scanner(text, Comments.None).ExpectedAt(stray, $"an MRS in the format {Name}");

    protected static UtoolException Several() =>
        new(ErrorCodes.SeveralInputs, "the input holds several MRSs, and this command takes one; utool batch reads them all");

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

    /// <summary>The MRSs in a whole file, of which the first two are enough.</summary>
    protected virtual IEnumerable<MrsItem> ReadFile(ReadOnlyMemory<byte> utf8) => ReadItems(new(utf8));
}
