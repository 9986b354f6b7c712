namespace Utool;

/// <summary>Writes one format. One instance serves all threads.</summary>
/// <param name="name">The name for <c>-O</c>.</param>
/// <param name="extensions">The endings of its files.</param>
/// <param name="options">The options that it takes.</param>
public abstract class OutputCodec(
    string name,
    IReadOnlyList<string> extensions,
    params IReadOnlyList<CodecOption> options
) : Codec(name, extensions, options)
{
    /// <summary>How graphs stand in a file. By default, one to a line.</summary>
    public virtual Framing Framing => Framing.Lines;

    /// <summary>False for a format that holds one graph, and so no list of readings.</summary>
    public virtual bool HoldsMany => true;

    /// <summary>Whether each reading is one JSON value, which <c>batch</c> then embeds as it is.</summary>
    public virtual bool WritesJson => Name is "json" or "mrs-json";

    /// <summary>
    /// Whether it can write an exactly scoped MRS that is no net without passing it off as a plain graph.
    /// </summary>
    internal virtual bool WritesNonNets => false;

    /// <summary>Makes a writer for one USR's graph or readings. It is used by one thread.</summary>
    /// <param name="usr">The USR.</param>
    /// <param name="options">A value for each option that the codec declares.</param>
    public abstract GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options);

    /// <summary>
    /// What Utool calls to make a writer. Override it if the writer may take long, has notes, or reads a file.
    /// </summary>
    public virtual GraphWriter CreateWriter(CodecOutput output) => CreateWriter(output.Usr, output.Options);
}

/// <summary>Writes a USR's graph, or its readings one at a time, without anything around them.</summary>
public abstract class GraphWriter
{
    /// <summary>
    /// Whether it is done with a reading when <see cref="Write(Reading, TextBuffer)"/> returns, so that one object can
    /// serve for all.
    /// </summary>
    internal virtual bool ForgetsReadings => false;

    /// <summary>Writes a graph.</summary>
    public abstract void Write(DominanceGraph graph, TextBuffer text);

    /// <summary>Writes a reading; by default, as the graph of its solved form.</summary>
    public virtual void Write(Reading reading, TextBuffer text) => Write(reading.ToGraph(), text);
}

/// <summary>The text around and between graphs. The server and <c>batch</c> give readings without it.</summary>
public sealed record Framing
{
    /// <summary>One graph to a line.</summary>
    public static Framing Lines { get; } = new();

    /// <summary>Starts every file.</summary>
    public string Header { get; init; } = "";

    /// <summary>Starts a list of readings.</summary>
    public string Open { get; init; } = "";

    /// <summary>Stands between two readings.</summary>
    public string Separator { get; init; } = "\n";

    /// <summary>Ends a list of readings, before the last line break.</summary>
    public string Close { get; init; } = "";

    /// <summary>Ends every file, after the last line break.</summary>
    public string Footer { get; init; } = "";
}
