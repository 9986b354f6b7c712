namespace Utool.Cli.Pipe;

/// <summary>Cuts a stream into lines, and never waits for more than the next one.</summary>
internal static class LineSplitter
{
    private const int BlockSize = 64 << 10;

    /// <summary>Each line without its line feed, or null for one that is too long, which is not held.</summary>
    public static IEnumerable<byte[]?> Split(Stream input, int longest)
    {
        var block = new byte[BlockSize];
        MemoryStream? line = new();
        while (input.Read(block) is > 0 and var length)
        {
            for (int start = 0; start < length;)
            {
                int lineFeed = Array.IndexOf(block, (byte)'\n', start, length - start);
                int end = lineFeed < 0 ? length : lineFeed;
                if (line?.Length + (end - start) > longest) line = null;
                line?.Write(block, start, end - start);
                if (lineFeed < 0) break;

                yield return line?.ToArray();
                line = new();
                start = end + 1;
            }
        }
        if (line is not { Length: 0 }) yield return line?.ToArray();
    }
}
