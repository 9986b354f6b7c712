using System.Numerics;
using System.Text;
using System.Text.Json;
using Utool.Solving.Counting;

namespace Utool;

/// <summary>How an item of a batch came out.</summary>
public enum RowStatus
{
    /// <summary>It has a reading.</summary>
    Ok,

    /// <summary>It has none.</summary>
    Unsolvable,

    /// <summary>It is broken, or passes a limit.</summary>
    Error,
}

/// <summary>What a <see cref="BatchRequest"/> finds out about one item.</summary>
public sealed class BatchRow
{
    private const int FixedBytes = 256, MessageBytes = 1024;

    private IReadOnlyList<string>? readings;

    internal BatchRow(CorpusItem item)
    {
        Id = item.Id;
        File = item.File;
        Result = item.Result;
        Sentence = item.Sentence;
        IsUnparsed = item.IsUnparsed;
        Progress = item.Progress;
    }

    /// <summary>The item's id. In a whole batch, an item without one gets its row's number from 1.</summary>
    public string? Id { get; internal set; }

    /// <inheritdoc cref="CorpusItem.File"/>
    public string? File { get; }

    /// <inheritdoc cref="CorpusItem.Result"/>
    public string? Result { get; }

    /// <inheritdoc cref="CorpusItem.Sentence"/>
    public string? Sentence { get; }

    /// <summary>How it came out.</summary>
    public RowStatus Status { get; internal set; }

    /// <summary>The number of readings; 0 after an error.</summary>
    public BigInteger Count { get; internal set; }

    /// <summary>The number of fragments; 0 after an error.</summary>
    public int Fragments { get; internal set; }

    /// <inheritdoc cref="Usr.Warnings"/>
    public IReadOnlyList<string> Warnings { get; internal set; } = [];

    /// <summary>The texts of the selected readings, if they were asked for.</summary>
    public IReadOnlyList<string>? Readings => readings ??= Utf8Readings?.ConvertAll(Encoding.UTF8.GetString);

    /// <summary>What the output codec has to say about those readings.</summary>
    public IReadOnlyList<string> Notes { get; internal set; } = [];

    /// <inheritdoc cref="ReadingsResult.Hint"/>
    public string? Hint { get; internal set; }

    /// <summary>The error, if there was one.</summary>
    public UtoolException? Error { get; private set; }

    /// <summary>Its findings, if they were asked for. An item that does not parse has none.</summary>
    public Diagnosis? Diagnosis { get; internal set; }

    internal List<byte[]>? Utf8Readings { get; set; }

    internal bool ReadingsAreJson { get; set; }

    internal bool IsUnparsed { get; }

    internal double? Progress { get; }

    internal long ReadingBytes { get; set; }

    /// <summary>About the memory that it takes while it waits for its turn.</summary>
    internal long Bytes
    {
        get
        {
            long messages = Warnings.Count + (Diagnosis?.Findings.Count ?? 0) + (Error is null ? 0 : 1);
            return FixedBytes + 2L * (Sentence?.Length ?? 0) + MessageBytes * messages + ReadingBytes;
        }
    }

    /// <summary>Writes the object that <c>utool batch</c> prints.</summary>
    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        if (Id is not null) json.WriteString("id"u8, Id);
        if (File is not null) json.WriteString("file"u8, File);
        if (Result is not null) json.WriteString("result"u8, Result);
        if (Sentence is not null) json.WriteString("sentence"u8, Sentence);
        if (Error is null) WriteOutcome(json);
        else WriteError(json, Error);
        if (Diagnosis is not null) WriteFindings(json, Diagnosis);
        json.WriteEndObject();
    }

    internal void Fail(UtoolException error)
    {
        Status = RowStatus.Error;
        Error = error;
        Count = 0;
        Fragments = 0;
    }

    private static void WriteFindings(Utf8JsonWriter json, Diagnosis diagnosis)
    {
        json.WriteStartArray("findings"u8);
        foreach (var finding in diagnosis.Findings) finding.WriteTo(json);
        json.WriteEndArray();
    }

    private static void WriteError(Utf8JsonWriter json, UtoolException error)
    {
        json.WriteString("status"u8, "error"u8);
        json.WriteNumber("code"u8, error.Code);
        json.WriteString("message"u8, error.Message);
    }

    private static void WriteLines(Utf8JsonWriter json, ReadOnlySpan<byte> key, IReadOnlyList<string> lines)
    {
        if (lines.Count == 0) return;
        json.WriteStartArray(key);
        foreach (string line in lines) json.WriteStringValue(line);
        json.WriteEndArray();
    }

    private void WriteOutcome(Utf8JsonWriter json)
    {
        json.WriteString("status"u8, Status == RowStatus.Ok ? "ok"u8 : "unsolvable"u8);
        // A string, since counts pass 2^53.
        json.WriteString("count"u8, Natural.Of(Count).ToString());
        json.WriteNumber("fragments"u8, Fragments);
        WriteLines(json, "warnings"u8, Warnings);
        WriteLines(json, "notes"u8, Notes);
        if (Hint is not null) json.WriteString("hint"u8, Hint);
        if (Utf8Readings is null) return;
        json.WriteStartArray("readings"u8);
        foreach (byte[] reading in Utf8Readings)
        {
            if (ReadingsAreJson) json.WriteRawValue(reading, skipInputValidation: true);
            else json.WriteStringValue(reading);
        }
        json.WriteEndArray();
    }
}
