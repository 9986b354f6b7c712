using System.Diagnostics;

namespace Utool.Cli.Terminal;

/// <summary>One line on a terminal that shows how far a batch has come. Short runs never show it.</summary>
internal sealed class ProgressBar(StandardStreams streams) : IDisposable
{
    private const int Width = 24;

    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(200);

    private long lastDrawn = Stopwatch.GetTimestamp();
    private int drawnLength;

    public void Show(BatchResult progress)
    {
        if (Stopwatch.GetElapsedTime(lastDrawn) < Interval) return;
        lastDrawn = Stopwatch.GetTimestamp();
        string bar = progress.Share is { } share
            ? $"[{new string('#', (int)(Math.Min(share, 1) * Width)).PadRight(Width, '-')}] {(int)(100 * share),3}% "
            : "";
        string line = $"{bar}{progress.Items} items, {progress.Errors} errors".PadRight(drawnLength);
        drawnLength = line.Length;
        streams.Report(line + "\r");
    }

    public void Dispose()
    {
        if (drawnLength > 0) streams.Report(new string(' ', drawnLength) + "\r");
    }
}
