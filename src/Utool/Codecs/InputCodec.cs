using System.Text;

namespace Utool;

/// <summary>Reads one format. One instance serves all threads.</summary>
/// <param name="name">The name for <c>-I</c>.</param>
/// <param name="extensions">The endings of its files.</param>
/// <param name="options">The options that it takes.</param>
public abstract class InputCodec(
    string name,
    IReadOnlyList<string> extensions,
    params IReadOnlyList<CodecOption> options
) : Codec(name, extensions, options)
{
    /// <summary>Reads one USR.</summary>
    /// <exception cref="UtoolException">The text is not in this format, or cannot be translated.</exception>
    public abstract Usr Read(CodecInput input);

    /// <summary>Whether text that starts like this, after any blanks, is unmistakably in this format.</summary>
    public virtual bool Recognises(ReadOnlySpan<byte> utf8) => false;
}

/// <summary>What an <see cref="InputCodec"/> is given.</summary>
public sealed class CodecInput
{
    internal CodecInput(
        ReadOnlyMemory<byte> utf8,
        IReadOnlyDictionary<string, string> options,
        Limits limits,
        CancellationToken cancellationToken
    ) : this(utf8, options, new ReadOptions { Limits = limits }, cancellationToken)
    {
    }

    internal CodecInput(
        ReadOnlyMemory<byte> utf8,
        IReadOnlyDictionary<string, string> options,
        ReadOptions readOptions,
        CancellationToken cancellationToken)
    {
        Utf8 = utf8;
        Options = options;
        ReadOptions = readOptions;
        CancellationToken = cancellationToken;
    }

    /// <summary>The text in UTF-8, however it was saved.</summary>
    public ReadOnlyMemory<byte> Utf8 { get; }

    /// <summary>The same text as a string.</summary>
    public string Text => Encoding.UTF8.GetString(Utf8.Span);

    /// <summary>A value for each option that the codec declares.</summary>
    public IReadOnlyDictionary<string, string> Options { get; }

    /// <summary>The caller's limits.</summary>
    public Limits Limits => ReadOptions.Limits;

    /// <inheritdoc cref="ReadOptions.Repair"/>
    public bool Repair => ReadOptions.Repair;

    /// <inheritdoc cref="ReadOptions.Sentence"/>
    public string? Sentence => ReadOptions.Sentence;

    internal ReadOptions ReadOptions { get; }

    /// <summary>For codecs that may take long.</summary>
    public CancellationToken CancellationToken { get; }
}
