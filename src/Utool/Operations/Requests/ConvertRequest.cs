using Utool.Operations;

namespace Utool;

/// <summary><c>utool convert</c>: the USR itself in another format.</summary>
public sealed class ConvertRequest : UsrRequest
{
    /// <summary>How to write it. If null, it is only read.</summary>
    public WriteOptions? Output { get; init; }

    /// <summary>
    /// Pairs of which the first is to outscope the second. The text gets a constraint for each, and so has only the
    /// readings that keep them all.
    /// </summary>
    public IReadOnlyList<ScopePair> Choices { get; init; } = [];

    /// <summary>Runs the request.</summary>
    /// <exception cref="UtoolException">The input or an option is bad, or the codec cannot write this USR.</exception>
    public ConvertResult Run(UsrSource source, CancellationToken cancellationToken = default)
    {
        var format = OutputFormat.Named(Output, source.Options.Codecs);
        var usr = Read(source, cancellationToken);
        if (Output is null) return new(usr, new(), []);
        format ??= OutputFormat.For(usr, Output);
        var chosen = ChosenScopes.Apply(usr, Choices, format, cancellationToken);
        List<string> notes = [];
        return new(usr, format.Convert(chosen, notes, cancellationToken), notes);
    }
}

/// <summary>The answer to a <see cref="ConvertRequest"/>.</summary>
public sealed class ConvertResult
{
    internal ConvertResult(Usr usr, TextBuffer text, IReadOnlyList<string> notes)
    {
        Usr = usr;
        Text = text;
        Notes = notes;
    }

    /// <summary>The USR, which has the warnings.</summary>
    public Usr Usr { get; }

    /// <summary>The whole file.</summary>
    public TextBuffer Text { get; }

    /// <summary>What the codec has to say about it.</summary>
    public IReadOnlyList<string> Notes { get; }
}
