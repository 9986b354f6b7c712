using System.Text;
using Utool.Cli.Options;
using Utool.Cli.Terminal;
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
            Port = run.Arguments[Known.Port] ?? ServerOptions.DefaultPort,
            Codecs = run.Codecs,
            Limits = run.Limits(ServerOptions.DefaultLimits),
        };

        using var stop = new StopSignal();
        using var workbench = new WorkbenchHost(Options(run, server));
        if (corpus is not null) workbench.AddCorpus(corpus);
        workbench.Display(usr);
        Task.WaitAny(stop.Received, workbench.Ended);
        return 0;
    }

    public static WorkbenchOptions Options(Invocation run, ServerOptions server) =>
        new(new() { Codecs = run.Codecs, Limits = run.Limits(Limits.Default) }, server, address =>
        {
            run.Streams.Print(address + "\n");
            if (!run.Arguments.Has(Known.NoBrowser)) Browser.Open(address);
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

        string text = path;
        if (path == "-") text = TextFile.Read(run.Streams.OpenInput(), name, options.Limits);
        else if (!run.OperandIsText()) text = TextFile.Load(path, options.Limits);
        try
        {
            var usr = Usr.Parse(text, options with { Codec = options.Codec ?? run.Codecs.InputFor(path)?.Name });
            if (run.Arguments.Has(Known.Statistics)) new Statistics(run.Streams).Classes(usr, default);
            return (new(text, usr.Codec!.Name, options.CodecOptions, run.OperandIsText() ? $"chain {path}" : name)
            {
                Repair = options.Repair,
                Sentence = options.Sentence,
            }, null);
        }
        catch (UtoolException error) when (error.Code == ErrorCodes.SeveralInputs)
        {
            return (null, new(name, [new(name, Encoding.UTF8.GetBytes(text))], options.Codec, options.CodecOptions));
        }
        catch (UtoolException error) when (error.Line > 0)
        {
            throw error.In(name);
        }
    }
}
