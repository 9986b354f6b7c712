namespace Utool.Cli.Pipe;

/// <summary>A list that is sent in parts, so that neither side holds all of it.</summary>
internal interface ICursor : IDisposable
{
    /// <summary>Writes up to <paramref name="size"/> entries, and returns whether there may be more.</summary>
    bool WritePart(Reply reply, int size, CancellationToken token);
}
