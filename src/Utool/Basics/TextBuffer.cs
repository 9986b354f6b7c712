using System.Buffers.Text;
using System.Runtime.CompilerServices;
using System.Text;
using Utool.Text;

namespace Utool;

/// <summary>Growing UTF-8 text, into which output codecs write.</summary>
public sealed class TextBuffer
{
    private byte[] bytes = new byte[256];

    /// <summary>The text so far.</summary>
    public ReadOnlySpan<byte> Utf8 => bytes.AsSpan(0, Length);

    internal int Length { get; set; }

    /// <summary>Appends UTF-8 text.</summary>
    public TextBuffer Append(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Room(utf8.Length));
        Length += utf8.Length;
        return this;
    }

    /// <summary>Appends text.</summary>
    public TextBuffer Append(string? text) => AppendChars(text);

    /// <summary>Appends a number in decimal.</summary>
    public TextBuffer Append(long number)
    {
        Utf8Formatter.TryFormat(number, Room(20), out int written);
        Length += written;
        return this;
    }

    /// <summary>
    /// Appends UTF-8 text, escaped for XML content and attributes. What XML cannot hold becomes U+FFFD.
    /// </summary>
    public TextBuffer AppendEscapedXml(ReadOnlySpan<byte> utf8) => this.AppendXml(utf8);

    /// <summary>Starts again with no text.</summary>
    public void Clear() => Length = 0;

    /// <inheritdoc/>
    public override string ToString() => Encoding.UTF8.GetString(Utf8);

    internal TextBuffer AppendChars(ReadOnlySpan<char> text)
    {
        Length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));
        return this;
    }

    internal void Overwrite(int offset, ReadOnlySpan<byte> utf8) => utf8.CopyTo(bytes.AsSpan(offset));

    /// <summary>Returns the text so far, and starts again.</summary>
    internal byte[] Take()
    {
        var text = Utf8.ToArray();
        Length = 0;
        return text;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int size)
    {
        if (bytes.Length - Length < size) Grow(size);
        return bytes.AsSpan(Length);
    }

    private void Grow(int size) =>
        Array.Resize(ref bytes, (int)Math.Min(Math.Max(2L * bytes.Length, (long)Length + size), Array.MaxLength));
}
