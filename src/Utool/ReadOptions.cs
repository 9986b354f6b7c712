namespace Utool;

/// <summary>How to read a USR.</summary>
public sealed record ReadOptions
{
    internal static ReadOptions Default { get; } = new();

    /// <summary>
    /// The input codec's name. If null, it is guessed from the file's extension, and then from the content.
    /// </summary>
    public string? Codec { get; init; }

    /// <summary>The codec's options, as <c>K=V,K=V</c>.</summary>
    public string? CodecOptions { get; init; }

    /// <summary>
    /// Whether to scope an MRS that has no reading as it stands by a best guess at what its grammar meant. Each guess
    /// is among <see cref="Usr.Warnings"/>. An MRS that has a reading is never changed.
    /// </summary>
    public bool Repair { get; init; }

    /// <summary>The sentence that an MRS's character spans refer to, so that its parts can be named by words.</summary>
    public string? Sentence { get; init; }

    /// <summary>The codecs to choose from, for reading and later for writing.</summary>
    public CodecRegistry Codecs { get; init; } = CodecRegistry.Default;

    /// <summary>The limits for reading and later for solving.</summary>
    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>The codec that is named, or else the one that a file's name suggests, or else null.</summary>
    internal InputCodec? CodecFor(string? fileName)
    {
        if (Codec is not null) return Codecs.Input(Codec);
        return fileName is null ? null : Codecs.InputFor(fileName);
    }
}
