using System.Text;
using Utool.Codecs;
using Utool.Mrs.Scoping;

namespace Utool.Operations;

/// <summary>An output codec with its options: writes a USR, or a list of its readings.</summary>
internal sealed class OutputFormat(OutputCodec codec, string? codecOptions)
{
    private const int FlushAt = 60 << 10;

    private readonly Dictionary<string, string> options = codec.ParseOptions(codecOptions);
    private readonly OptionFiles files = new();

    public OutputCodec Codec => codec;

    /// <summary>The format, if the options name its codec, so that they are checked before any reading.</summary>
    public static OutputFormat? Named(WriteOptions? options, CodecRegistry codecs) =>
        options?.Codec is { } name ? Of(codecs.Output(name), options) : null;

    /// <summary>The format that the options name, or else the one that the USR came in.</summary>
    public static OutputFormat For(Usr usr, WriteOptions options)
    {
        var codecs = usr.Options.Codecs;
        if (Named(options, codecs) is { } named) return named;
        if (usr.Codec is not null && codecs.FindOutput(usr.Codec.Name) is { } alike) return Of(alike, options);
        string reason = $"there is no output codec like {usr.Codec?.Name ?? "the input's"}; "
            + "give one with -O, such as -O formula (utool -d lists them)";
        throw new UtoolException(ErrorCodes.NoOutputCodec, reason);
    }

    public GraphWriter CreateWriter(Usr usr, List<string>? notes, CancellationToken token) =>
        codec.CreateWriter(new CodecOutput(usr, options, files, notes, token));

    public OutputFormat ForReadings() =>
        codec.HoldsMany
            ? this
            : throw new UtoolException(
                ErrorCodes.SingleGraphCodec,
                $"the codec {codec.Name} holds one graph, and so no list of readings; use it with convert");

    /// <summary>The USR itself, as a whole file.</summary>
    public TextBuffer Convert(Usr usr, List<string>? notes, CancellationToken token)
    {
        if (!codec.WritesNonNets && WhyNoPlainGraph(usr, token) is { } reason)
        {
            string refusal = $"{reason}, so writing it as a plain graph would change its meaning. "
                + "The codecs mrs-simple and mrs-json keep it; "
                + "the input codec option normalisation=none gives the graph all the same";
            throw new UtoolException(ErrorCodes.CannotWrite, refusal);
        }
        var text = new TextBuffer().Append(codec.Framing.Header);
        var graph = usr.GetGraph(token);
        CreateWriter(usr, notes, token).Write(graph, text);
        return text.Append("\n").Append(codec.Framing.Footer);
    }

    /// <summary>One reading, as a whole file.</summary>
    public TextBuffer Convert(Reading reading, CancellationToken token)
    {
        var text = new TextBuffer().Append(codec.Framing.Header);
        CreateWriter(reading.Usr, null, token).Write(reading, text);
        return text.Append("\n").Append(codec.Framing.Footer);
    }

    /// <summary>The text of each reading without anything around it, valid until the next.</summary>
    public IEnumerable<TextBuffer> Encode(
        Readings readings, Selection selection, List<string>? notes, CancellationToken token)
    {
        ForReadings();
        var lister = new ReadingLister(readings, selection, token);
        return WriterOfReadings(readings.Usr, notes, token) is { } writer ? lister.Encode(writer) : [];
    }

    /// <summary>
    /// Writes readings as a whole file, and returns their number. An early error leaves the stream untouched.
    /// </summary>
    public long WriteList(
        Readings readings, Selection selection, Stream output, List<string>? notes, CancellationToken token)
    {
        ForReadings();
        var lister = new ReadingLister(readings, selection, token);
        var writer = WriterOfReadings(readings.Usr, notes, token);
        var text = new TextBuffer();
        long count = writer is IListWriter list
            ? WriteAsOne(lister.List(), list, text, output)
            : WriteFramed(writer is null ? [] : lister.Encode(writer), text, output);
        output.Write(text.Utf8);
        output.Flush();
        return count;
    }

    private static long WriteAsOne(IEnumerable<Reading> readings, IListWriter list, TextBuffer text, Stream output)
    {
        long count = 0;
        foreach (var reading in readings)
        {
            list.Add(reading, text);
            count++;
            if (text.Length >= FlushAt) Drain(text, output);
        }
        list.End(text);
        return count;
    }

    private long WriteFramed(IEnumerable<TextBuffer> readings, TextBuffer text, Stream output)
    {
        var framing = codec.Framing;
        var separator = Encoding.UTF8.GetBytes(framing.Separator);
        text.Append(framing.Header).Append(framing.Open);
        long count = 0;
        foreach (var reading in readings)
        {
            if (count++ > 0) text.Append(separator);
            text.Append(reading.Utf8);
            if (text.Length >= FlushAt) Drain(text, output);
        }
        bool wouldLeaveBlankLine = count == 0 && framing.Open.EndsWith('\n');
        text.Append(wouldLeaveBlankLine ? framing.Close.TrimStart('\n') : framing.Close);
        if (count > 0 || framing.Close.Length > 0) text.Append("\n");
        text.Append(framing.Footer);
        return count;
    }

    private static void Drain(TextBuffer text, Stream output)
    {
        output.Write(text.Utf8);
        text.Clear();
    }

    /// <summary>Null if the tree edges form no forest, so that there is no reading to write.</summary>
    private GraphWriter? WriterOfReadings(Usr usr, List<string>? notes, CancellationToken token) =>
        usr.Skeleton.Fragments is null ? null : CreateWriter(usr, notes, token);

    private static OutputFormat Of(OutputCodec codec, WriteOptions options)
    {
        var format = new OutputFormat(codec, options.CodecOptions);
        format.LoadFiles(options.ReadsFiles);
        return format;
    }

    /// <summary>A missing file ends a batch before its first row.</summary>
    private void LoadFiles(bool isAllowed)
    {
        foreach (var option in codec.Options)
        {
            if (!option.IsFile || options[option.Name].Length == 0) continue;
            string reason = $"the option {option.Name} names a file, and no file is read for this request";
            if (!isAllowed) throw new UtoolException(ErrorCodes.BadOption, reason);
            files.Load(options[option.Name]);
        }
    }

    private static string? WhyNoPlainGraph(Usr usr, CancellationToken token)
    {
        if (usr.Scoping is not ExactScoping exact) return null;
        if (exact.GetNetError(token) is { } error) return $"this MRS is no net ({string.Join("; ", error.Findings)})";

        // Mostly it is plain that dominance implies the qeqs. The others need to be counted to find out.
        if (exact.GetPlan(token).DominanceImpliesQeqs) return null;
        var readings = usr.Solve(general: false, token);
        var solvedForms = new Usr(usr.Graph).ReadWith(usr.Codec!, usr.Options).Solve(general: false, token);
        return readings.GetCount(token) == solvedForms.GetCount(token)
            ? null
            : "the qeqs of this MRS rule out readings that dominance edges allow";
    }
}
