using System.Numerics;
using Utool.Codecs.Trees;
using Utool.Solving.Charts;
using Utool.Solving.Listing;

namespace Utool.Operations;

/// <summary>
/// Lists the readings of a <see cref="Selection"/>. It yields one and the same object, changed for each reading.
/// </summary>
internal sealed class ReadingLister
{
    private readonly Readings readings;
    private readonly Selection selection;
    private readonly CancellationToken token;
    private readonly long most;

    public ReadingLister(Readings readings, Selection selection, CancellationToken token)
    {
        selection.Check();
        (this.readings, this.selection, this.token) = (readings, selection, token);
        most = (long)(selection.Most ?? long.MaxValue);
    }

    private Chart Chart => readings.Use(static chart => chart, token);

    public IEnumerable<Reading> List() =>
        selection.Sample is not null ? Sampled()
        : selection.Best is not null ? ClosestToSurfaceOrder()
        : InOrder();

    /// <summary>The text of each reading, valid until the next.</summary>
    public IEnumerable<TextBuffer> Encode(GraphWriter writer) =>
        writer is TreeWriter trees && (selection.Sample ?? selection.Best) is null && most > 1 && Chart.YieldsTrees
            ? TreesInOrder(trees)
            : EncodeEach(writer);

    public IEnumerable<Reading> Ranked(Func<Split, double> weight, bool neverNegative)
    {
        if (selection.Skip > int.MaxValue) yield break;
        var ranker = new Ranker(Chart, weight, neverNegative);
        var reading = NewReading();
        for (long taken = 0; taken < most; taken++)
        {
            if (!readings.Use(_ => ranker.TryRead((int)(selection.Skip + taken), reading.Sites), token)) break;
            yield return reading;
        }
    }

    private Reading NewReading() => new(readings.Usr, new int[Chart.Fragments.Count]);

    /// <summary>The chart's start, or null if the selection is past the last reading.</summary>
    private Subgraph? Start() =>
        readings.Use(
            chart =>
                most == 0 || chart.IsEmpty || (!selection.Skip.IsZero && selection.Skip >= chart.Count.Value)
                    ? null
                    : chart.Start,
            token);

    private IEnumerable<Reading> InOrder()
    {
        if (Start() is not { } start) yield break;
        var reading = NewReading();
        var cursor = new Cursor(Chart.Budget, start, blockLimit: 0, token);
        cursor.Seek(selection.Skip);
        long left = most;
        do
        {
            token.ThrowIfCancellationRequested();
            cursor.ReadSites(reading.Sites);
            yield return reading;
        }
        while (--left > 0 && cursor.MoveNext());
    }

    private IEnumerable<TextBuffer> TreesInOrder(TreeWriter writer)
    {
        if (Start() is not { } start) yield break;
        var lister = new TreeLister(writer, Chart, start, token);
        lister.Cursor.Seek(selection.Skip);
        long left = most;
        do
        {
            token.ThrowIfCancellationRequested();
            yield return lister.Update();
        }
        while (--left > 0 && lister.Cursor.MoveNext());
    }

    private IEnumerable<Reading> Sampled()
    {
        if (Start() is not { } start) yield break;
        var reading = NewReading();
        var cursor = new Cursor(Chart.Budget, start, blockLimit: 0, token);
        var order = Sampler.Shuffle(
            readings.GetCount(token), selection.Seed ?? Random.Shared.NextInt64(), new(Chart.Budget.Limits));
        BigInteger place = -selection.Skip;
        foreach (var index in order)
        {
            token.ThrowIfCancellationRequested();
            if (place++ < 0) continue;
            cursor.Seek(index);
            cursor.ReadSites(reading.Sites);
            yield return reading;
            if (place == most) break;
        }
    }

    private IEnumerable<Reading> ClosestToSurfaceOrder() =>
        Start() is null
            ? []
            : Ranked(
                SurfaceOrder.Weight(readings.Usr.Scoping.Necessary(), readings.Usr.SurfaceOrder()),
                neverNegative: true);

    private IEnumerable<TextBuffer> EncodeEach(GraphWriter writer)
    {
        var text = new TextBuffer();
        foreach (var reading in List())
        {
            text.Length = 0;
            writer.Write(writer.ForgetsReadings ? reading : reading.Copy(), text);
            yield return text;
        }
    }
}
