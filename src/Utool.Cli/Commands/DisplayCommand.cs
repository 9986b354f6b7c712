using System.Text;
using Utool.Cli.Options;
using Utool.Cli.Terminal;
using Utool.Server;
using Utool.Workbench;

namespace Utool.Cli.Commands;

internal static class DisplayCommand
{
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
        if (corpus is not null) workbench.AddCorpus(NameOf(run.UsrArgument()), corpus);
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

    private static string NameOf(string path) =>
        path == "-" ? "standard input" : Path.GetFileName(Path.TrimEndingDirectorySeparator(path));

    private static (DisplayRequest? Usr, Corpus? Corpus) Load(Invocation run)
    {
        var options = run.ReadOptions();
        string path = run.UsrArgument();
        string name = NameOf(path);
        if (Directory.Exists(path)) return (null, Corpus.Open([path], options));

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
            return (null, Corpus.FromStream(name, () => new MemoryStream(Encoding.UTF8.GetBytes(text)), options));
        }
        catch (UtoolException error) when (error.Line > 0)
        {
            throw error.In(name);
        }
    }
}
