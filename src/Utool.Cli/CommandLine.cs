using Utool.Cli.Commands;
using Utool.Cli.Options;
using Utool.Cli.Pipe;
using Utool.Cli.Terminal;

namespace Utool.Cli;

/// <summary>The <c>utool</c> command: options in, exit code out.</summary>
public static class CommandLine
{
    /// <summary>Runs a command on the process's standard streams, and returns its exit code.</summary>
    /// <param name="args">The words after <c>utool</c>.</param>
    /// <param name="codecs">Codecs to offer beside the built-in ones. A name that is taken is exit code 142.</param>
    public static int Run(string[] args, params Codec[] codecs) => Run(args, codecs, StandardStreams.OfProcess());

    internal static int Run(string[] args, Codec[] codecs, StandardStreams streams)
    {
        TimeSpan? timeout = null;
        try
        {
            var registry = CodecRegistry.Default;
            foreach (var codec in codecs) registry = registry.With(codec);
            var arguments = ArgumentParser.Parse(args);
            var run = new Invocation(arguments, registry, streams);
            if (arguments.Command is null or { Command: Command.Help } || arguments.Has(Known.Help))
                return HelpCommand.Run(run);
            arguments.CheckOptions(streams.Warn);
            timeout = arguments[Known.Timeout];
            return arguments.Command.Command switch
            {
                Command.Batch => BatchCommand.Run(run),
                Command.Server => ServerCommand.Run(run),
                Command.Pipe => PipeCommand.Run(run),
                Command.Display => DisplayCommand.Run(run),
                _ => UsrCommand.Run(run, timeout),
            };
        }
        catch (Exception failure)
        {
            if (StandardStreams.IsClosedPipe(failure)) return 0;
            var error = failure is IOException
                ? new(ErrorCodes.FileIO, $"cannot write the output: {failure.Message}")
                : UtoolException.From(failure, timeout);
            streams.ReportLine("utool: " + error.Message);
            return error.Code;
        }
    }
}
