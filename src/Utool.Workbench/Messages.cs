using System.Text.Json;
using System.Text.Json.Serialization;

namespace Utool.Workbench;

// What the page and the host send each other. WebApp/types.js is the other side. Counts are strings, since they pass
// 2^53.

internal sealed record PickedFile(string Name, byte[] Data);

/// <summary>One file, or the files of a profile.</summary>
internal sealed record Upload(string Name, PickedFile[] Files, string? Codec = null, string? Options = null);

/// <summary>The arguments of any call; each takes those that it needs.</summary>
internal sealed record Call
{
    public Tab Tab { get; set; } = new();

    public string Name { get; set; } = "";

    public Upload? Upload { get; set; }

    public string? Nodes { get; set; }

    public bool Holes { get; set; }

    public bool Variables { get; set; }

    public bool Words { get; set; }

    /// <summary>The way to an entry of the chart: the index of a split and of one of its parts, and so on.</summary>
    public int[] Path { get; set; } = [];

    public int From { get; set; }

    public int Item { get; set; }

    public string? Options { get; set; }

    public string? Limit { get; set; }

    public bool On { get; set; }
}

internal sealed record CodecInfo(string Name, string? Extension, IReadOnlyList<CodecOption> Options, bool HoldsMany);

internal sealed record About(
    string Version,
    IEnumerable<string> Examples,
    Dictionary<string, string> Titles,
    IEnumerable<CodecInfo> Inputs,
    IEnumerable<CodecInfo> Outputs);

internal sealed record ServerState(bool Running, int Port, bool Fixed);

internal sealed record State(Tab[] Tabs, ServerState Server);

/// <summary><c>NetFaults</c> say why an MRS is no net.</summary>
internal sealed record GraphView(
    string Svg,
    string Codec,
    int Fragments,
    string[] Classes,
    IReadOnlyList<string> Warnings,
    Outline Outline,
    IEnumerable<Culprit> NetFaults);

internal sealed record Formatted(string Text);

/// <summary>A fragment, and the node that it hangs from in a reading.</summary>
internal sealed record Plug(string Hole, string Root);

/// <summary><c>Scopes</c> is null if the reading is no tree.</summary>
internal sealed record ReadingView(string Svg, string Formula, MarkedText Indented, MarkedText? Scopes, Plug[] Plugs);

internal sealed record ListedReading(string Number, MarkedText Scopes, Plug[] Plugs);

internal sealed record ReadingList(List<ListedReading> Readings);

internal sealed record Counts(string Left, string All, string[] Notes);

internal sealed record FittingCodecs(string[] Codecs);

internal sealed record PartView(string? Node, IReadOnlyList<string> Roots);

internal sealed record SplitView(string Key, string? Root, string Count, PartView[] Parts);

internal sealed record ChartPage(int Total, SplitView[] Splits);

/// <summary>A row of <c>batch --check</c>. <c>Chunk</c> and <c>Item</c> add up to its index in the corpus.</summary>
internal sealed record SentenceRow(int Chunk, int Item, string? Id, JsonElement Row, string[] Predicates);

/// <summary>A sentence for which the parser had no MRS.</summary>
internal sealed record UnparsedItem(int Chunk, string? Id, string? Sentence);

/// <summary><c>Next</c> is null after the last.</summary>
internal sealed record SentenceRows(List<SentenceRow> Rows, List<UnparsedItem> Unparsed, int? Next, int Total);

internal sealed record Failure(int Code, string Message, int Line, int Column, IEnumerable<Culprit> Findings);

internal sealed record Culprit(string Kind, string Text, IReadOnlyList<string> Nodes)
{
    public static Culprit Of(Finding finding) => new(finding.Kind, finding.Text, finding.Nodes);
}

internal sealed record FailedCall(Failure Error);

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web, RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Call))]
[JsonSerializable(typeof(About))]
[JsonSerializable(typeof(State))]
[JsonSerializable(typeof(GraphView))]
[JsonSerializable(typeof(Formatted))]
[JsonSerializable(typeof(ReadingView))]
[JsonSerializable(typeof(ReadingList))]
[JsonSerializable(typeof(Counts))]
[JsonSerializable(typeof(FittingCodecs))]
[JsonSerializable(typeof(ChartPage))]
[JsonSerializable(typeof(SentenceRows))]
[JsonSerializable(typeof(FailedCall))]
internal sealed partial class Messages : JsonSerializerContext;
