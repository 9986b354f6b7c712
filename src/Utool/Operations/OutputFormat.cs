using System.Text;
using Utool.Codecs;
using Utool.Mrs.Scoping;
using Utool.Solving.Charts;

namespace Utool.Operations;

/// <summary>An output codec with its options: writes a USR, or a list of its readings.</summary>
internal sealed class OutputFormat(OutputCodec codec, string? codecOptions)
{
    private const int FlushAt = 60 << 10;

    private readonly Dictionary<string, string> options = codec.ParseOptions(codecOptions);
    private readonly OptionFiles files = new();

    public OutputCodec Codec => codec;

    public GraphWriter CreateWriter(Usr usr) => CreateWriter(usr, null, default);

    public GraphWriter CreateWriter(Usr usr, List<string>? notes, CancellationToken token) =>
        codec.CreateWriter(new CodecOutput(usr, options, files, notes, token));

    /// <summary>For options that come from the network, which must not make the server read its files.</summary>
    public OutputFormat WithoutFiles()
    {
        var named = codec.Options.FirstOrDefault(option => option.IsFile && options[option.Name].Length > 0);
        if (named is null) return this;
        throw new UtoolException(ErrorCodes.BadOption, $"the option {named.Name} names a file, and none is read here");
    }

    public OutputFormat ForReadings() =>
        codec.HoldsMany
            ? this
            : throw new UtoolException(
                ErrorCodes.SingleGraphCodec,
                $"the codec {codec.Name} holds one graph, and so no list of readings; use it with convert");

    /// <summary>The USR itself, as a whole file.</summary>
    public TextBuffer Convert(Usr usr, CancellationToken token = default)
    {
        if (!codec.WritesNonNets && WhyNoPlainGraph(usr, token) is { } reason)
        {
            throw new UtoolException(
                ErrorCodes.CannotWrite,
                $"{reason}, so writing it as a plain graph would change its meaning. "
                    + "The codecs mrs-simple and mrs-json keep it; the input codec option normalisation=none gives the graph all the same"
            );
        }
        var text = new TextBuffer().Append(codec.Framing.Header);
        CreateWriter(usr, null, token).Write(usr.Graph, text);
        return text.Append("\n").Append(codec.Framing.Footer);
    }

    /// <summary>The text of each reading without anything around it, valid until the next.</summary>
    public IEnumerable<TextBuffer> Encode(Readings readings, Selection selection, CancellationToken token)
    {
        ForReadings();
        var lister = new ReadingLister(readings, selection, token);
        return readings.Usr.Skeleton.Fragments is null ? [] : lister.Encode(CreateWriter(readings.Usr, null, token));
    }

    /// <summary>
    /// Writes readings as a whole file, and returns their number. An early error leaves the stream untouched.
    /// </summary>
    public long WriteList(Readings readings, Selection selection, Stream output, CancellationToken token)
    {
        var framing = codec.Framing;
        var separator = Encoding.UTF8.GetBytes(framing.Separator);
        var text = new TextBuffer().Append(framing.Header).Append(framing.Open);
        long count = 0;
        foreach (var reading in Encode(readings, selection, token))
        {
            if (count++ > 0) text.Append(separator);
            if (text.Append(reading.Utf8).Length < FlushAt) continue;
            output.Write(text.Utf8);
            text.Length = 0;
        }
        text.Append(count > 0 || !framing.Open.EndsWith('\n') ? framing.Close : framing.Close.TrimStart('\n'));
        output.Write(text.Append(count > 0 || framing.Close.Length > 0 ? "\n" : "").Append(framing.Footer).Utf8);
        output.Flush();
        return count;
    }

    private static string? WhyNoPlainGraph(Usr usr, CancellationToken token)
    {
        if (usr.Scoping is not ExactScoping exact) return null;
        if (exact.NetError is { } error) return $"this MRS is no net ({string.Join("; ", error.Findings)})";

        // In a regular MRS dominance implies the qeqs. Only the others need to be counted to find out.
        var readings = usr.Solve(general: false, token);
        if (readings.Use(chart => chart is NetChart { IsEmpty: false }, token)) return null;
        var solvedForms = new Usr(usr.Graph).ReadWith(usr.Codec!, usr.Options).Solve(general: false, token);
        return readings.GetCount(token) == solvedForms.GetCount(token)
            ? null
            : "the qeqs of this MRS rule out readings that dominance edges allow";
    }
}
