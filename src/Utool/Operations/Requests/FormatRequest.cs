using Utool.Codecs.Mrs.Simple;

namespace Utool;

/// <summary>
/// An MRS as SimpleMRS with one predication to a line. It is only parsed, so it is neither repaired nor refused for its
/// faults.
/// </summary>
public sealed class FormatRequest
{
    /// <summary>Whether a line <c>SENT: …</c> comes first, if the sentence is known.</summary>
    public bool WritesSentence { get; init; }

    /// <summary>Runs the request.</summary>
    /// <exception cref="UtoolException">The input cannot be parsed, or is no MRS.</exception>
    public string Run(UsrSource source)
    {
        var mrs = source.ReadMrs()
            ?? throw new UtoolException(ErrorCodes.CannotWrite, "only an MRS can be formatted, and this is a graph");
        string text = SimpleMrsOutput.Text(mrs, indent: true) + "\n";
        return WritesSentence && mrs.Sentence is { } sentence ? $"SENT: {sentence.ReplaceLineEndings(" ")}\n{text}" : text;
    }
}
