using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Utool.Text;

/// <summary>JSON in which letters outside ASCII stay readable.</summary>
internal static class JsonText
{
    private static JavaScriptEncoder Encoder => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    /// <summary>A writer that appends to the text whenever it is flushed or disposed.</summary>
    public static Utf8JsonWriter WriterInto(TextBuffer text) => new(new Appender(text), new() { Encoder = Encoder });

    /// <summary>A string in its quotes, as such a writer spells it.</summary>
    public static string Quote(string text) => $"\"{JsonEncodedText.Encode(text, Encoder)}\"";

    private sealed class Appender(TextBuffer text) : IBufferWriter<byte>
    {
        private byte[] pending = [];

        public void Advance(int count) => text.Append(pending.AsSpan(0, count));

        public Memory<byte> GetMemory(int sizeHint = 0)
        {
            if (pending.Length <= sizeHint) pending = new byte[sizeHint + 1];
            return pending;
        }

        public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
    }
}
