namespace Utool.Workbench;

/// <summary>
/// Writes files with a codec: the readings if the call has a limit, or else the tab's reading, or else its graph with
/// the choices.
/// </summary>
internal sealed class Exporter(TabSolver solver, CodecRegistry codecs)
{
    public void Write(Call call, Stream output, CancellationToken token)
    {
        var format = new WriteOptions { Codec = call.Name, CodecOptions = call.Options };
        if (call.Limit is not null)
        {
            var query = new Query { Selection = Selection.Parse(limit: call.Limit) };
            var readings = UsrSource.FromReadings(solver.Solve(call.Tab, token));
            new SolveRequest { Query = query, Output = format }.Run(readings, token).WriteTo(output, token);
        }
        else if (call.Tab.Reading is not null)
        {
            solver.Pick(call.Tab, token).WriteTo(output, format, token);
        }
        else
        {
            var usr = UsrSource.FromUsr(solver.Read(call.Tab, token));
            var request = new ConvertRequest { Output = format, Choices = call.Tab.Choices() };
            output.Write(request.Run(usr, token).Text.Utf8);
        }
    }

    /// <summary>The codecs that can write what a call asks for. Only trying tells, so each gets a trial.</summary>
    public FittingCodecs Fitting(Call call, CancellationToken token)
    {
        var trial = call with { Options = null, Limit = call.Limit is null ? null : "1" };
        UtoolException? firstRefusal = null;
        bool Fits(string codec)
        {
            try
            {
                Write(trial with { Name = codec }, Stream.Null, token);
                return true;
            }
            catch (UtoolException refusal) when (refusal.Code != ErrorCodes.MemoryLimit)
            {
                firstRefusal ??= refusal;
                return false;
            }
        }

        string[] fitting = [.. codecs.Outputs.Select(codec => codec.Name).Where(Fits)];
        return fitting.Length > 0 ? new(fitting) : throw firstRefusal!;
    }
}
