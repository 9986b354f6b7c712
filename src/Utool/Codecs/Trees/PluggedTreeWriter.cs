using Utool.Graphs;

namespace Utool.Codecs.Trees;

/// <summary>
/// For formats in which a fragment's text depends on where it stands. The others are quicker with a
/// <see cref="TreeWriter"/>.
/// </summary>
internal abstract class PluggedTreeWriter(DominanceGraph skeleton) : GraphWriter
{
    private readonly Plugging plugging = new(skeleton);

    internal override bool ForgetsReadings => true;

    protected DominanceGraph Skeleton => skeleton;

    protected Fragments Fragments => skeleton.Fragments!;

    public override void Write(DominanceGraph graph, TextBuffer text)
    {
        plugging.Load(graph);
        WriteTree(Fragments.Root(plugging.Top), text);
    }

    public override void Write(Reading reading, TextBuffer text)
    {
        plugging.Load(reading.Sites);
        WriteTree(Fragments.Root(plugging.Top), text);
    }

    /// <summary>The node itself or, for a hole, the root that fills it.</summary>
    protected int Filled(int node) => skeleton.IsHole(node) ? Fragments.Root(plugging[node]) : node;

    protected abstract void WriteTree(int top, TextBuffer text);
}
