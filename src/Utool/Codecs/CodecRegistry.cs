using Utool.Codecs;
using Utool.Text;

namespace Utool;

/// <summary>An immutable set of codecs.</summary>
public sealed class CodecRegistry
{
    private readonly InputCodec[] inputs;
    private OutputCodec[]? outputs;

    private CodecRegistry(InputCodec[] inputs, OutputCodec[]? outputs) =>
        (this.inputs, this.outputs) = (inputs, outputs);

    /// <summary>The codecs that come with Utool.</summary>
    public static CodecRegistry Default { get; } = new(BundledInputs.Create(), null);

    /// <summary>The input codecs.</summary>
    public IReadOnlyList<InputCodec> Inputs => inputs.AsReadOnly();

    /// <summary>The output codecs.</summary>
    public IReadOnlyList<OutputCodec> Outputs => AllOutputs.AsReadOnly();

    // Made on demand, since commands that write no graph should not pay for them at start-up.
    private OutputCodec[] AllOutputs => outputs ??= BundledOutputs.Create();

    /// <summary>These codecs and one more.</summary>
    /// <exception cref="UtoolException">
    /// Its name is empty or taken: <see cref="ErrorCodes.CodecRegistration"/>.
    /// </exception>
    public CodecRegistry With(Codec codec)
    {
        Codec[] rivals = codec is InputCodec ? inputs : AllOutputs;
        if (string.IsNullOrWhiteSpace(codec.Name) || Named(rivals, codec.Name) is not null)
        {
            throw new UtoolException(
                ErrorCodes.CodecRegistration,
                $"cannot register a codec named '{codec.Name}': the name is empty or taken");
        }
        return codec is InputCodec input
            ? new([.. inputs, input], outputs)
            : new(inputs, [.. AllOutputs, (OutputCodec)codec]);
    }

    /// <summary>The input codec of this name, in any letter case.</summary>
    /// <exception cref="UtoolException">There is none.</exception>
    public InputCodec Input(string name) =>
        Named(inputs, name) ?? throw Unknown(ErrorCodes.UnknownInputCodec, "input", name, inputs);

    /// <summary>The output codec of this name, in any letter case.</summary>
    /// <exception cref="UtoolException">There is none.</exception>
    public OutputCodec Output(string name) =>
        FindOutput(name) ?? throw Unknown(ErrorCodes.UnknownOutputCodec, "output", name, AllOutputs);

    /// <summary>The input codec that a file's extension stands for, before any <c>.gz</c>, or null.</summary>
    public InputCodec? InputFor(string path) =>
        ByExtension(inputs, path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? path[..^3] : path);

    /// <summary>The output codec that a file's extension stands for, or null.</summary>
    public OutputCodec? OutputFor(string path) => ByExtension(AllOutputs, path);

    internal OutputCodec? FindOutput(string name) => Named(AllOutputs, name);

    /// <summary>The one codec that recognises the text, or null.</summary>
    internal InputCodec? Recognise(ReadOnlySpan<byte> utf8)
    {
        utf8 = utf8.TrimStart(" \t\r\n"u8);
        InputCodec? found = null;
        foreach (var codec in inputs)
        {
            if (!Recognises(codec, utf8)) continue;
            if (found is not null) return null;
            found = codec;
        }
        return found;
    }

    internal static UtoolException CannotGuess(ReadOnlySpan<byte> start)
    {
        string reason = Archives.KindOf(start) is { } kind
            ? $"this is a {kind} file; unpack it first (only gzip is read as it is)"
            : "cannot tell the format from the name or the content; give an input codec with -I (utool -d lists them)";
        return new(ErrorCodes.NoInputCodec, reason);
    }

    private static bool Recognises(InputCodec codec, ReadOnlySpan<byte> utf8)
    {
        try
        {
            return codec.Recognises(utf8);
        }
        catch (UtoolException)
        {
            // Such as a comment that does not end in the text so far.
            return false;
        }
    }

    private static UtoolException Unknown(int code, string kind, string name, Codec[] known) =>
        new(
            code,
            $"there is no {kind} codec '{name}'; there are {string.Join(", ", known.Select(codec => codec.Name))}");

    private static T? Named<T>(T[] codecs, string name)
        where T : Codec
    {
        foreach (var codec in codecs)
        {
            if (codec.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) return codec;
        }
        return null;
    }

    private static T? ByExtension<T>(T[] codecs, string path)
        where T : Codec
    {
        (T? Codec, int Length) longest = default;
        foreach (var codec in codecs)
        {
            for (int i = 0; i < codec.Extensions.Count; i++)
            {
                string extension = codec.Extensions[i];
                if (extension.Length > longest.Length && path.EndsWith(extension, StringComparison.OrdinalIgnoreCase))
                    longest = (codec, extension.Length);
            }
        }
        return longest.Codec;
    }
}
