using System.Text;
using Utool.Cli.Terminal;
using Utool.Codecs.Chain;
using Utool.Graphs;
using Utool.Operations.Corpora;
using Utool.Server;
using Utool.Text;
using Utool.Workbench;

namespace Utool.Cli.Commands;

internal static class DisplayCommand
{
    private static readonly string[] ProfileTables = ["relations", "item", "parse", "result"];

    public static int Run(Invocation run)
    {
        // Read first, so that bad input ends the command with its code, as it does the others.
        var (usr, corpus) = run.Arguments.Operands.Count == 0 ? default : Load(run);
        var server = new ServerOptions
        {
            Port = run.Arguments.Number("port", 0, ushort.MaxValue) ?? ServerOptions.DefaultPort,
            Codecs = run.Codecs,
            Limits = run.Arguments.Limits(ServerOptions.DefaultLimits),
        };

        using var stop = new StopSignal();
        using var workbench = new WorkbenchHost(Options(run, server));
        if (corpus is not null) workbench.AddCorpus(corpus);
        workbench.Display(usr);
        Task.WaitAny(stop.Received, workbench.Ended);
        return 0;
    }

    public static WorkbenchOptions Options(Invocation run, ServerOptions server) =>
        new(new() { Codecs = run.Codecs, Limits = run.Arguments.Limits(Limits.Default) }, server, address =>
        {
            run.Streams.Print(address + "\n");
            if (!run.Arguments.Has("no-browser")) Browser.Open(address);
        });

    private static (DisplayRequest? Usr, Upload? Corpus) Load(Invocation run)
    {
        var options = run.ReadOptions();
        string path = run.UsrArgument();
        string name = path == "-" ? "standard input" : Path.GetFileName(Path.TrimEndingDirectorySeparator(path));
        if (Directory.Exists(path) && Profile.IsProfile(path))
        {
            PickedFile[] tables =
            [
                .. ProfileTables.Select(table => new PickedFile(
                    table,
                    InputFile
                        .ReadText(Profile.FileIn(path, table) ?? Path.Combine(path, table), options.Limits)
                        .ToArray())),
            ];
            return (null, new(name, tables, options.Codec, options.CodecOptions));
        }

        var (text, codec) = run.ReadUsrText(options);
        try
        {
            var usr = Usr.Read(text, codec, options, CancellationToken.None);
            foreach (var (member, title) in run.Arguments.Has("display-statistics") ? Classifier.ClassNames : [])
            {
                run.Streams.ReportLine($"The graph is {(usr.Graph.Is(member) ? "" : "not ")}{title}.");
            }
            return (new(Encoding.UTF8.GetString(text.Span), usr.Codec!.Name, options.CodecOptions,
                codec is ChainReader ? $"chain {path}" : name), null);
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.SeveralInputs)
        {
            return (null, new(name, [new(name, text.ToArray())], options.Codec, options.CodecOptions));
        }
        catch (UtoolException error) when (error.Line > 0)
        {
            throw error.In(name);
        }
    }
}
