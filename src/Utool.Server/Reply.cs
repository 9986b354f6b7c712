using System.Text;

namespace Utool.Server;

/// <summary>Spells a reply's XML exactly as the clients that match it as text expect it.</summary>
internal sealed class Reply
{
    /// <summary>What has not been sent yet.</summary>
    public TextBuffer Text { get; } = new();

    public Reply Open(string element)
    {
        Text.Append("<"u8).Append(element);
        return this;
    }

    /// <summary>Adds an attribute, unless its value is null.</summary>
    public Reply With(string name, string? value) => value is null ? this : With(name, Encoding.UTF8.GetBytes(value));

    public Reply With(string name, ReadOnlySpan<byte> utf8)
    {
        Text.Append(" "u8).Append(name).Append("='"u8).AppendEscapedXml(utf8).Append("'"u8);
        return this;
    }

    /// <summary>Adds an attribute with a line for each entry, unless there is none.</summary>
    public Reply With(string name, IReadOnlyList<string> lines) =>
        lines.Count == 0 ? this : With(name, string.Join('\n', lines));

    public Reply With(string name, bool value) => With(name, value ? "true"u8 : "false"u8);

    public Reply With(string name, long? value) => With(name, value?.ToString());

    public Reply With(string name, TimeSpan time) => With(name, (long)time.TotalMilliseconds);

    /// <summary>Ends an element that has no content.</summary>
    public void Close() => Text.Append(" />\n"u8);

    /// <summary>Ends the start tag of an element that has content.</summary>
    public void StartContent() => Text.Append(">\n"u8);

    /// <summary>Starts an element of that content.</summary>
    public Reply OpenChild(string element)
    {
        Text.Append("  "u8);
        return Open(element);
    }

    public void EndResult() => Text.Append("</result>\n"u8);
}
