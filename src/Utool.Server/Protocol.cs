using System.Diagnostics;
using Utool.Basics;
using Utool.Graphs;
using Utool.Operations;
using Utool.Text;

namespace Utool.Server;

/// <summary>Turns a request into library calls, and their results into a reply.</summary>
internal sealed class Protocol(ServerOptions options)
{
    private const int BlockSize = 32 << 10;

    private static readonly (string Command, string Help)[] Commands =
    [
        (
            "solvable",
            "Says whether the USR has a solved form, with their number and the size of the chart unless nochart='true'."
        ),
        (
            "solve",
            "Like solvable, with a <solution> for each solved form in the output-codec. Takes skip, limit, sample, seed and best."
        ),
        ("count", "Gives the exact number of readings, without building a chart for a net."),
        ("explain", "Says why there is no reading, or which scopes are fixed and which are open."),
        ("convert", "Writes the USR itself with the output-codec."),
        ("classify", "Finds the classes of the USR's graph."),
        ("display", "Opens the USR in a tab of the workbench."),
        ("display-codecs", "Lists the codecs."),
        ("server", "Does nothing, since the server is running."),
        ("help", "Describes the commands, or the one named by the attribute on."),
        ("version", "Gives the server's version."),
    ];

    private readonly LastFile<Equivalences> equivalences = new("eliminate", "equations", Equivalences.Parse);
    private readonly LastFile<RewriteRules> rules = new("filter", "rules", RewriteRules.Parse);

    public void Answer(string text, Limits limits, Reply reply, CancellationToken token)
    {
        var request = Request.Parse(text, options.Codecs, limits);
        string command = request.Root["cmd"]?.Trim().ToLowerInvariant() ?? "";
        switch (command)
        {
            case "solvable" or "solve" or "count" or "explain":
                Solve(command, request, reply, token);
                break;
            case "convert":
                var format = request.OutputFormat()
                    ?? throw new UtoolException(ErrorCodes.NoOutputCodec, "convert needs the attribute output-codec");
                reply.Open("result").With("usr", format.Convert(request.ReadUsr(token), token).ToString()).Close();
                break;
            case "classify":
                var classes = request.ReadUsr(token).Graph.Classes;
                reply.Open("result").With("code", (int)classes);
                foreach (var (member, name) in Classifier.ClassNames)
                    reply.With(name.Replace(" ", "").Replace("-", ""), (classes & member) != 0);
                reply.Close();
                break;
            case "display" or "server":
                if (command == "display") options.Display?.Invoke(request.ToDisplay(token));
                reply.Open("result").With("code", 0).Close();
                break;
            case "help":
                var lines = Commands
                    .Where(entry => entry.Command == (request.Root["on"] ?? entry.Command))
                    .Select(entry => $"{entry.Command}: {entry.Help}\n")
                    .ToList();
                reply
                    .Open("result")
                    .With("help", lines.Count > 0 ? string.Concat(lines) : throw Unknown(request.Root["on"]!))
                    .Close();
                break;
            case "version":
                reply.Open("result").With("version", Product.Banner).Close();
                break;
            case "display-codecs":
                ListCodecs(reply);
                break;
            default:
                throw Unknown(command);
        }
        reply.Send(isLast: true);
    }

    private static UtoolException Unknown(string command) =>
        new(
            ErrorCodes.UnknownCommand,
            $"there is no command '{command}'; there are {string.Join(", ", Commands.Select(entry => entry.Command))}");

    /// <summary>
    /// The start tag is held back with the first block of solutions. So an early error is a whole error, and the
    /// time of extraction is that of the first block.
    /// </summary>
    private static void WriteSolutions(IEnumerable<TextBuffer> solutions, Reply reply)
    {
        long start = Stopwatch.GetTimestamp();
        var block = new TextBuffer();
        bool hasStartTag = false;
        void MoveBlock()
        {
            if (!hasStartTag) reply.With("time-extraction", Stopwatch.GetElapsedTime(start)).Text.Append(">\n"u8);
            reply.Text.Append(block.Utf8);
            (hasStartTag, block.Length) = (true, 0);
        }

        foreach (var solution in solutions)
        {
            if (block.Append("  <solution string='"u8).AppendXml(solution.Utf8).Append("' />\n"u8).Length < BlockSize)
                continue;
            MoveBlock();
            reply.Send(isLast: false);
        }
        MoveBlock();
        reply.Text.Append("</result>\n"u8);
    }

    private void Solve(string command, Request request, Reply reply, CancellationToken token)
    {
        var format = command == "solve" ? request.OutputFormat()?.ForReadings() : null;
        var query = new Query
        {
            General = request.Flag("general"),
            Selection = Query.ParseSelection(name => request.Root[name]),
            Equivalences = equivalences.Read(request.Root),
            Rules = rules.Read(request.Root),
        };
        if (command == "explain")
        {
            var explanation = Explanation.Of(() => query.Solve(request.ReadUsr(token), token), token);
            reply
                .Open("result")
                .With("solvable", explanation.Problem is null)
                .With("explanation", explanation.ToString())
                .With("json", explanation.ToJson())
                .Close();
            return;
        }

        var usr = request.ReadUsr(token);
        long start = Stopwatch.GetTimestamp();
        var readings = query.Solve(usr, token);
        reply.Open("result").With("solvable", readings.IsSolvable(token)).With("fragments", usr.Skeleton.FragmentCount);
        if (command == "count")
        {
            reply.With("count", query.Selection.CountOf(readings.GetCount(token)).ToString());
        }
        else if (!request.Flag("nochart"))
        {
            var chart = Query.Measure(readings, token);
            reply.With("count", chart.Count.ToString()).With("chartsize", chart.Splits);
        }
        reply.With("warnings", usr.Warnings.Count > 0 ? string.Join('\n', usr.Warnings) : null);
        reply.With(command == "solve" ? "time-chart" : "time", Stopwatch.GetElapsedTime(start));
        if (command == "solve") WriteSolutions(format?.Encode(readings, query.Selection, token) ?? [], reply);
        else reply.Close();
    }

    private void ListCodecs(Reply reply)
    {
        reply.Text.Append("<result>\n");
        foreach (var codec in options.Codecs.Inputs.Concat<Codec>(options.Codecs.Outputs))
        {
            reply.Text.Append("  ");
            reply
                .Open("codec")
                .With("name", codec.Name)
                .With("extension", codec.Extensions is [var usual, ..] ? usual : null)
                .With("type", codec is InputCodec ? "input" : "output")
                .Close();
        }
        reply.Text.Append("</result>\n");
    }
}
