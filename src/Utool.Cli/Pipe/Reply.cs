using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Utool.Cli.Pipe;

/// <summary>One reply after another. Each is held until it is whole, so that an error can take its place.</summary>
internal sealed class Reply : IDisposable
{
    private const int KeptCapacity = 4 << 20;

    // It goes to a program and not into a web page, so only what JSON forbids needs to be escaped.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private ArrayBufferWriter<byte> buffer = new();

    public Reply() => Json = new(buffer, Options);

    /// <summary>Stands inside the reply's object.</summary>
    public Utf8JsonWriter Json { get; }

    /// <summary>Whether it holds enough of a list. The rest comes with the next request.</summary>
    public bool IsFull => Json.BytesCommitted + Json.BytesPending > 1 << 20;

    /// <summary>Drops whatever was written, and starts the reply to the request with this id.</summary>
    public void Start(JsonElement? id)
    {
        if (buffer.Capacity > KeptCapacity) buffer = new();
        buffer.ResetWrittenCount();
        Json.Reset(buffer);
        Json.WriteStartObject();
        if (id is null) return;
        Json.WritePropertyName("id");
        Json.WriteRawValue(JsonMarshal.GetRawUtf8Value(id.Value), skipInputValidation: true);
    }

    public void WriteStrings(string key, IEnumerable<string> values)
    {
        Json.WriteStartArray(key);
        foreach (string value in values) Json.WriteStringValue(value);
        Json.WriteEndArray();
    }

    public void WriteError(UtoolException error)
    {
        Json.WriteStartObject("error");
        Json.WriteNumber("code", error.Code);
        Json.WriteString("message", error.Message);
        if (error.Line > 0)
        {
            Json.WriteNumber("line", error.Line);
            Json.WriteNumber("column", error.Column);
        }
        Json.WriteEndObject();
    }

    public void Send(Stream output)
    {
        Json.WriteEndObject();
        Json.Flush();
        buffer.Write("\n"u8);
        output.Write(buffer.WrittenSpan);
        output.Flush();
    }

    public void Dispose() => Json.Dispose();
}
