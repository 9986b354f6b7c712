using Utool.Codecs.Pluggings;
using Utool.Codecs.Trees;
using Utool.Operations;

namespace Utool;

/// <summary>One scope reading: a solved form of the USR's graph. Immutable, so threads can share it.</summary>
public sealed class Reading : IEquatable<Reading>
{
    internal Reading(Usr usr, int[] sites) => (Usr, Sites) = (usr, sites);

    /// <summary>The USR that it is a reading of.</summary>
    public Usr Usr { get; }

    /// <summary>For each fragment, the node from which it hangs, or -1.</summary>
    internal int[] Sites { get; }

    /// <summary>The solved form: the USR's nodes and tree edges, with the dominance edges of this reading.</summary>
    public DominanceGraph ToGraph()
    {
        var edges = new DominanceEdge[Sites.Length];
        return Usr.Skeleton.WithEdges(edges[..CopyEdges(edges)]);
    }

    /// <summary>The reading in an output codec, without anything around it.</summary>
    /// <param name="codec">The output codec's name.</param>
    /// <param name="codecOptions">Its options, as <c>K=V,K=V</c>.</param>
    public string Convert(string codec, string? codecOptions = null) =>
        Text(new OutputFormat(Usr.Options.Codecs.Output(codec), codecOptions).CreateWriter(Usr, null, default));

    /// <summary>The reading in an output codec, without anything around it. It can be cancelled.</summary>
    public string Encode(WriteOptions options, CancellationToken cancellationToken = default) =>
        Text(OutputFormat.For(Usr, options).CreateWriter(Usr, null, cancellationToken));

    /// <summary>Writes the reading as a whole file in UTF-8, also with a codec that holds only one graph.</summary>
    /// <exception cref="UtoolException">The codec is unknown, or cannot write this reading.</exception>
    public void WriteTo(Stream output, WriteOptions options, CancellationToken cancellationToken = default) =>
        output.Write(OutputFormat.For(Usr, options).Convert(this, cancellationToken).Utf8);

    /// <summary>
    /// The reading as a formula or, if it is no tree with one fragment in each hole, as its dominance edges.
    /// </summary>
    public override string ToString()
    {
        try
        {
            return Text(FormulaOutput.CreateWriter(Usr));
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.NotATree)
        {
            return Convert(PluggingOutput.Oz.Name);
        }
    }

    /// <inheritdoc/>
    public bool Equals(Reading? other) =>
        other is not null && Usr == other.Usr && Sites.AsSpan().SequenceEqual(other.Sites);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Reading);

    /// <inheritdoc/>
    public override int GetHashCode() => Sites.Aggregate(0, HashCode.Combine);

    internal Reading Copy() => new(Usr, [.. Sites]);

    /// <summary>Returns their number.</summary>
    internal int CopyEdges(Span<DominanceEdge> edges)
    {
        var fragments = Usr.Skeleton.Fragments!;
        int count = 0;
        for (int fragment = 0; fragment < Sites.Length; fragment++)
        {
            if (Sites[fragment] >= 0) edges[count++] = new(Sites[fragment], fragments.Root(fragment));
        }
        return count;
    }

    private string Text(GraphWriter writer)
    {
        var text = new TextBuffer();
        writer.Write(this, text);
        return text.ToString();
    }
}
