using System.IO.Compression;
using System.Text;

namespace Utool.Text;

/// <summary>Reads files, bundled examples and streams, plain or gzipped, within the limit on input size.</summary>
internal static class InputFile
{
    /// <summary>What Windows answers to a name such as <c>*.mrs</c>.</summary>
    private const int InvalidWindowsName = unchecked((int)0x8007007B);

    public static bool IsGzip(ReadOnlySpan<byte> start) => start is [0x1F, 0x8B, ..];

    /// <summary>Whether an exception comes from the file system, or from a file that cannot be unpacked.</summary>
    public static bool IsFileError(Exception error) =>
        error is IOException or UnauthorizedAccessException or InvalidDataException;

    public static UtoolException CannotRead(string name, Exception cause)
    {
        string reason = cause switch
        {
            FileNotFoundException or DirectoryNotFoundException => "there is no such file",
            IOException { HResult: InvalidWindowsName } => "there is no such file",
            InvalidDataException => "the gzip data is damaged or cut off",
            UnauthorizedAccessException => "permission denied",
            _ => cause.Message,
        };
        return new(ErrorCodes.FileIO, $"cannot read {name}: {reason}");
    }

    /// <summary>Opens a file, or a bundled example given as <c>ex:NAME</c>.</summary>
    public static Stream Open(string path)
    {
        if (path.StartsWith(Examples.Prefix, StringComparison.Ordinal))
            return Examples.Open(path[Examples.Prefix.Length..]);
        try
        {
            return SystemPath.OpenRead(path);
        }
        catch (Exception error) when (IsFileError(error) || error is ArgumentException)
        {
            throw CannotRead(path, error);
        }
    }

    public static ReadOnlyMemory<byte> ReadText(string path, Limits limits)
    {
        try
        {
            using var stream = Open(path);
            return ReadText(stream, path, limits);
        }
        catch (UtoolException) when (SystemPath.IsFolder(path))
        {
            throw new UtoolException(
                ErrorCodes.FileIO, $"cannot read {path}: it is a folder; utool batch reads folders and profiles");
        }
    }

    /// <summary>The rest of a stream as UTF-8.</summary>
    public static ReadOnlyMemory<byte> ReadText(Stream stream, string name, Limits limits)
    {
        try
        {
            var bytes = ReadAll(stream, limits);
            return SourceText.ToUtf8(IsGzip(bytes.Span) ? Unpack(bytes, limits) : bytes);
        }
        catch (Exception error) when (IsFileError(error))
        {
            throw CannotRead(name, error);
        }
    }

    /// <summary>Reads an equivalence or rule file, and names it in any error.</summary>
    public static T LoadRules<T>(string path, Func<string, T> parse)
    {
        string text = Encoding.UTF8.GetString(ReadText(path, Limits.Default).Span);
        try
        {
            return parse(text);
        }
        catch (UtoolException error)
        {
            throw error.In(path);
        }
    }

    private static ReadOnlyMemory<byte> Unpack(ReadOnlyMemory<byte> packed, Limits limits)
    {
        using var unpacked = new GZipStream(new MemoryStream(packed.ToArray()), CompressionMode.Decompress);
        return ReadAll(unpacked, limits);
    }

    private static ReadOnlyMemory<byte> ReadAll(Stream stream, Limits limits)
    {
        long expected = stream.CanSeek ? stream.Length - stream.Position : 0;
        limits.CheckInput(expected);
        var bytes = new byte[Math.Max(expected + 1, 4096)];
        int length = 0;
        while (stream.Read(bytes.AsSpan(length)) is > 0 and var read)
        {
            limits.CheckInput(length += read);
            if (length == bytes.Length)
                Array.Resize(ref bytes, (int)Math.Min(2L * length - 1, limits.MaxInputBytes) + 1);
        }
        return bytes.AsMemory(0, length);
    }
}
