namespace Utool;

/// <summary>How to write a USR or its readings.</summary>
public sealed record WriteOptions
{
    /// <summary>The output codec's name. If null, it is that of the input codec.</summary>
    public string? Codec { get; init; }

    /// <summary>The codec's options, as <c>K=V,K=V</c>.</summary>
    public string? CodecOptions { get; init; }

    /// <summary>Whether an option may name a file. Leave it off for options that come from someone else.</summary>
    public bool ReadsFiles { get; init; }
}
