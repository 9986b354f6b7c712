using Utool.Codecs.Trees;
using Utool.Solving.Charts;
using Utool.Solving.Listing;

namespace Utool.Operations;

/// <summary>
/// Turns what a <see cref="Chooser"/> takes into readings or their text. It yields one and the same object, changed
/// for each reading.
/// </summary>
internal sealed class ReadingLister
{
    // For fewer readings, keeping the text of subtrees costs more than it saves.
    private const int FewestForTreeLister = 200;

    private readonly Readings readings;
    private readonly Selection selection;
    private readonly CancellationToken token;

    public ReadingLister(Readings readings, Selection selection, CancellationToken token)
    {
        selection.Check();
        this.readings = readings;
        this.selection = selection;
        this.token = token;
    }

    private Chart Chart => readings.Use(static chart => chart, token);

    public IEnumerable<Reading> List() => Take(Choose);

    public IEnumerable<Reading> Ranked(Func<Split, double> weight) =>
        Take((chooser, sites) => chooser.Ranked(sites, budget => Rankers.ByWeight(Chart, weight, budget)));

    /// <summary>The text of each reading, valid until the next.</summary>
    public IEnumerable<TextBuffer> Encode(GraphWriter writer)
    {
        bool inOrder = selection.Sample is null && selection.Best is null;
        bool few = selection.Most < FewestForTreeLister;
        var chooser = new Chooser(Chart, selection, token);
        if (writer is TreeWriter trees && inOrder && !few && Chart.YieldsTrees && chooser.WalksSplits)
            return new TreeLister(trees, Chart, token).List(chooser);
        return EncodeEach(writer);
    }

    private IEnumerable<int[]> Choose(Chooser chooser, int[] sites)
    {
        if (selection.Sample is not null) return chooser.Sampled(sites);
        if (selection.Best is null) return chooser.InOrder(sites);
        return chooser.Ranked(sites, budget => Rankers.BySurfaceOrder(Chart, readings.Usr.SurfaceOrder(), budget));
    }

    private IEnumerable<Reading> Take(Func<Chooser, int[], IEnumerable<int[]>> choose)
    {
        var chart = Chart;
        var reading = new Reading(readings.Usr, new int[chart.Fragments.Count]);
        foreach (var _ in choose(new(chart, selection, token), reading.Sites)) yield return reading;
    }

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
