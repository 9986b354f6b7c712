using System.Text.Json;
using System.Text.Json.Serialization;
using Utool.Operations.Corpora;

namespace Utool.Workbench;

// What the page and the host send each other. WebApp/types.js is the other side. Counts are strings, since they pass
// 2^53.

/// <summary>A USR and all that was chosen for it, or else a list of sentences.</summary>
internal sealed record Tab
{
    public string Id { get; set; } = "";

    public long Version { get; set; }

    public string Name { get; set; } = "";

    public string Text { get; set; } = "";

    public string? Sentence { get; set; }

    /// <summary>Null to go by the content.</summary>
    public string? Codec { get; set; }

    public string? Options { get; set; }

    public bool General { get; set; }

    public Step[] Steps { get; set; } = [];

    public RuleFile? Equivalences { get; set; }

    public RuleFile? Rules { get; set; }

    /// <summary>Null while the graph is shown.</summary>
    public Position? Reading { get; set; }

    public bool IsList => Corpus is not null;

    [JsonIgnore]
    public IReadOnlyList<CorpusChunk>? Corpus { get; set; }
}

/// <summary>One fragment outscopes another, or a split of the chart is deleted.</summary>
internal sealed record Step(string Text, string? Upper = null, string? Lower = null, string? Split = null);

internal sealed record RuleFile(string Name, string Text);

/// <summary>A reading's number from 1, in the fixed order or with the best first.</summary>
internal sealed record Position(string Number, bool Ranked);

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

    /// <summary>The way to an entry of the chart: the index of a split and of one of its parts, and so on.</summary>
    public int[] Path { get; set; } = [];

    public int From { get; set; }

    public int Item { get; set; }

    public string? Options { get; set; }

    public string? Limit { get; set; }

    public bool On { get; set; }
}

internal sealed record CodecInfo(string Name, string? Extension, IReadOnlyList<CodecOption> Options, bool HoldsMany);

internal sealed record About(string Version, IEnumerable<string> Examples, IEnumerable<CodecInfo> Inputs,
    IEnumerable<CodecInfo> Outputs);

internal sealed record ServerState(bool Running, int Port, bool Fixed);

internal sealed record State(Tab[] Tabs, ServerState Server);

internal sealed record GraphView(string Svg, string Codec, int Fragments, List<string> Classes,
    IReadOnlyList<string> Warnings);

internal sealed record ReadingView(string Svg, string Formula);

internal sealed record Counts(string Left, string All, string[] Notes);

internal sealed record PartView(string? Node, string[] Roots);

internal sealed record SplitView(string Key, string? Root, string Count, PartView[] Parts);

internal sealed record ChartEntry(int Total, SplitView[] Splits);

/// <summary>A row of <c>batch</c>, and where its USR is in the corpus.</summary>
internal sealed record SentenceRow(int Chunk, int Item, string? Id, JsonElement Row);

/// <summary><c>Next</c> is null after the last.</summary>
internal sealed record SentenceRows(List<SentenceRow> Rows, int? Next, int Total);

internal sealed record Failure(int Code, string Message, int Line, int Column, IReadOnlyList<Finding> Findings);

internal sealed record FailedCall(Failure Error);

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(Call))]
[JsonSerializable(typeof(About))]
[JsonSerializable(typeof(State))]
[JsonSerializable(typeof(GraphView))]
[JsonSerializable(typeof(ReadingView))]
[JsonSerializable(typeof(Counts))]
[JsonSerializable(typeof(ChartEntry))]
[JsonSerializable(typeof(SentenceRows))]
[JsonSerializable(typeof(FailedCall))]
internal sealed partial class Messages : JsonSerializerContext;
