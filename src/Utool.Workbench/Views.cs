using Utool.Codecs.Svg;
using Utool.Drawing;
using Utool.Graphs;
using Utool.Operations;

namespace Utool.Workbench;

/// <summary>A graph or a reading as the page shows it, or as a file to save.</summary>
internal static class Views
{
    public static GraphView Graph(Usr usr, Call call, CancellationToken token)
    {
        string svg = Draw(usr, usr.Graph, call, token);
        var classes = new List<string>();
        foreach (var (member, name) in Classifier.ClassNames) classes.Add(usr.Graph.Is(member) ? name : "not " + name);
        return new(svg, usr.Codec!.Name, usr.Graph.FragmentCount, classes, usr.Warnings);
    }

    public static ReadingView Reading(Reading reading, Call call, CancellationToken token) =>
        new(Draw(reading.Usr, call.Holes ? reading.ToGraph() : SvgWriter.Plugged(reading.ToGraph()), call, token),
            reading.ToString());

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

    private static string Draw(Usr usr, DominanceGraph graph, Call call, CancellationToken token)
    {
        var text = new TextBuffer();
        new SvgWriter(usr, SvgOutput.ParseNodeText(call.Nodes), token).Write(graph, text);
        return text.ToString();
    }
}
