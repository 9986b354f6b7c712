namespace Utool.Codecs.Mrs.Cutting;

internal enum CutKind
{
    /// <summary>An MRS, whole or broken. Rarely several, if they share a line.</summary>
    Item,

    /// <summary>An MRS inside a string, with a backslash before each quote and backslash.</summary>
    EscapedItem,

    /// <summary>Text that belongs around items: a comment, a parser's note, the brackets of a list.</summary>
    Remark,

    /// <summary>Text of no known kind. It is passed over, unless the input holds nothing else.</summary>
    Stray,

    /// <summary>A sentence for which the parser had no MRS.</summary>
    Unparsed,

    /// <summary>A place where an MRS is missing.</summary>
    Fault,
}

/// <summary>What the text around an MRS says about it.</summary>
internal readonly record struct ItemLabel(string? Id = null, string? Result = null, string? Sentence = null);

/// <summary>A stretch of a corpus that can be read without what comes after it.</summary>
internal readonly record struct Cut(int Start, int End, CutKind Kind = CutKind.Item, ItemLabel Label = default)
{
    /// <summary>What is wrong, for a <see cref="CutKind.Fault"/>.</summary>
    public string? Reason { get; init; }

    public static Cut Fault(int start, int end, string reason) => new(start, end, CutKind.Fault) { Reason = reason };
}
