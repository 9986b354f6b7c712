using Utool.Codecs;

namespace Utool;

/// <summary>What an <see cref="OutputCodec"/> is given to make a writer.</summary>
public sealed class CodecOutput
{
    private readonly OptionFiles files;
    private readonly ICollection<string>? notes;

    internal CodecOutput(
        Usr usr,
        IReadOnlyDictionary<string, string> options,
        OptionFiles? files = null,
        ICollection<string>? notes = null,
        CancellationToken cancellationToken = default)
    {
        Usr = usr;
        Options = options;
        this.files = files ?? new();
        this.notes = notes;
        CancellationToken = cancellationToken;
    }

    /// <summary>The USR whose graph or readings are to be written.</summary>
    public Usr Usr { get; }

    /// <summary>A value for each option that the codec declares.</summary>
    public IReadOnlyDictionary<string, string> Options { get; }

    /// <summary>The caller's limits.</summary>
    public Limits Limits => Usr.Options.Limits;

    /// <summary>For writers that may take long. It holds for as long as the writer is used.</summary>
    public CancellationToken CancellationToken { get; }

    /// <summary>Tells the user something about the output, as <c>-s</c> shows it: "Note: TEXT."</summary>
    public void Note(string text)
    {
        if (notes is not null && !notes.Contains(text)) notes.Add(text);
    }

    /// <summary>
    /// The content of the file that an option made by <see cref="CodecOption.File"/> names, or null if it names none.
    /// The file is read and parsed once for a whole corpus, so threads share the result.
    /// </summary>
    /// <exception cref="UtoolException">It cannot be read, or <paramref name="parse"/> refuses it.</exception>
    public T? ReadFile<T>(string option, Func<string, T> parse)
        where T : class =>
        Options[option] is { Length: > 0 } path ? files.Read(path, parse) : null;
}
