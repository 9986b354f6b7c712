using Utool.Graphs;
using Utool.Operations;

namespace Utool.Workbench;

/// <summary>A graph or a reading as the page shows it, or as a file to save.</summary>
internal static class Views
{
    public static GraphView Graph(Usr usr, Call call, CancellationToken token)
    {
        string svg = Picture.OfGraph(usr, OptionsOf(call), token);
        var classes = new List<string>();
        foreach (var (member, name) in Classifier.ClassNames) classes.Add(usr.Graph.Is(member) ? name : "not " + name);
        return new(svg, usr.Codec!.Name, usr.Graph.FragmentCount, classes, usr.Warnings);
    }

    public static ReadingView Reading(Reading reading, Call call, CancellationToken token) =>
        new(Picture.OfReading(reading, OptionsOf(call), token), reading.ToString());

    /// <summary>
    /// Writes the readings if there is a limit, or else what the tab shows, with the codec that the call names.
    /// </summary>
    public static void Export(TabSolver solver, Call call, Stream output, CancellationToken token)
    {
        var usr = solver.Read(call.Tab, token);
        var format = new OutputFormat(usr.Options.Codecs.Output(call.Name), call.Options);
        if (call.Limit is not null)
        {
            format.WriteList(solver.Solve(call.Tab, token),
                Query.ParseSelection(name => name == "limit" ? call.Limit : null), output, token);
        }
        else if (call.Tab.Reading is null)
        {
            output.Write(format.Convert(usr, token).Utf8);
        }
        else
        {
            var text = new TextBuffer().Append(format.Codec.Framing.Header);
            var reading = solver.Pick(call.Tab, token);
            format.CreateWriter(reading.Usr).Write(reading, text);
            output.Write(text.Append("\n").Append(format.Codec.Framing.Footer).Utf8);
        }
    }

    private static PictureOptions OptionsOf(Call call) => new()
    {
        Nodes = call.Nodes switch { "names" => NodeText.Names, "both" => NodeText.Both, _ => NodeText.Labels },
        Holes = call.Holes,
    };
}
