namespace Utool.Workbench;

/// <summary>A graph, a reading or a page of readings, as the page shows them.</summary>
internal sealed class Views(TabSolver solver)
{
    private const int LongestPage = 100;

    public GraphView Graph(Call call, CancellationToken token)
    {
        var usr = solver.Read(call.Tab, token);
        string svg = Picture.OfGraph(usr, OptionsOf(call), token);
        var classified = new ClassifyRequest().Run(UsrSource.FromUsr(usr), token);
        string[] classes = [.. classified.Memberships.Select(membership => membership.ToString())];
        var netFaults = classified.NetFaults.Select(Culprit.Of);
        return new(svg, usr.Codec!.Name, usr.FragmentCount, classes, usr.Warnings, Outline.Of(usr), netFaults);
    }

    public ReadingView Reading(Call call, CancellationToken token)
    {
        var reading = solver.Pick(call.Tab, token);
        var marker = new TextMarker(reading.Usr);
        return new(
            Picture.OfReading(reading, OptionsOf(call), token),
            reading.ToString(),
            marker.Formula(reading, token),
            marker.Scopes(reading, token),
            PlugsOf(reading));
    }

    /// <summary>The readings from the tab's on, as many as the call's limit.</summary>
    public ReadingList Readings(Call call, CancellationToken token)
    {
        long most = Math.Min(Selection.Parse(limit: call.Limit).Limit ?? LongestPage, LongestPage);
        var selection = TabSolver.SelectionOf(call.Tab, most);
        var readings = solver.Solve(call.Tab, token);
        var marker = new TextMarker(readings.Usr);
        var listed = new List<ListedReading>();
        foreach (var reading in readings.Choose(selection, token))
        {
            var text = marker.Scopes(reading, token) ?? marker.Formula(reading, token);
            listed.Add(new($"{selection.Skip + listed.Count + 1}", text, PlugsOf(reading)));
        }
        return new(listed);
    }

    private static Plug[] PlugsOf(Reading reading)
    {
        var solved = reading.ToGraph();
        Plug Named(DominanceEdge edge) => new(solved.NameOf(edge.From), solved.NameOf(edge.To));
        return Array.ConvertAll(solved.DominanceEdges.ToArray(), Named);
    }

    private static PictureOptions OptionsOf(Call call) => new()
    {
        Nodes = call.Nodes switch { "names" => NodeText.Names, "both" => NodeText.Both, _ => NodeText.Labels },
        Variables = call.Variables,
        Words = call.Words,
        Holes = call.Holes,
        Choices = call.Tab.Choices(),
    };
}
