using System.Text;

namespace Utool.Codecs;

/// <summary>For formats in which a USR's graph and its solved forms differ only in a list of dominance edges.</summary>
internal abstract class EdgeListWriter : GraphWriter
{
    private readonly DominanceEdge[] edges;

    /// <param name="usr">The USR.</param>
    /// <param name="spell">How a node's name is written.</param>
    protected EdgeListWriter(Usr usr, Func<string, string> spell)
    {
        edges = new DominanceEdge[usr.Skeleton.FragmentCount];
        Names = new byte[usr.Skeleton.NodeCount][];
        for (int node = 0; node < Names.Length; node++)
            Names[node] = Encoding.UTF8.GetBytes(spell(usr.Skeleton.NameOf(node)));
    }

    internal override bool ForgetsReadings => true;

    protected byte[][] Names { get; }

    public override void Write(DominanceGraph graph, TextBuffer text) => Write(graph.DominanceEdges, text);

    public override void Write(Reading reading, TextBuffer text) =>
        Write(edges.AsSpan(0, reading.CopyEdges(edges)), text);

    protected abstract void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text);

    /// <summary>Writes each edge as its two names in brackets, with one separator for names and edges.</summary>
    protected void WritePairs(
        ReadOnlySpan<DominanceEdge> edges,
        ReadOnlySpan<byte> open,
        ReadOnlySpan<byte> separator,
        ReadOnlySpan<byte> close,
        TextBuffer text)
    {
        for (int i = 0; i < edges.Length; i++)
        {
            if (i > 0) text.Append(separator);
            text.Append(open).Append(Names[edges[i].From]).Append(separator).Append(Names[edges[i].To]).Append(close);
        }
    }
}
