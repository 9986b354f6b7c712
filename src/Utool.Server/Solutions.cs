using System.Diagnostics;

namespace Utool.Server;

/// <summary>
/// The content of the reply to <c>solve</c>. Readings come in a fixed order, so it can forget its chart while the
/// client is slow, and later build it again and go on where it was.
/// </summary>
internal sealed class Solutions
{
    private const int BlockSize = 32 << 10;

    private readonly SolveRequest request;
    private readonly Usr usr;
    private readonly IReadOnlyList<string> notes;
    private readonly CancellationToken token;
    private IEnumerator<TextBuffer>? rest;
    private long taken;

    /// <param name="request">If it asks for a sample, it must have a seed.</param>
    /// <param name="result">Its result.</param>
    /// <param name="token">Cancels the listing.</param>
    public Solutions(SolveRequest request, SolveResult result, CancellationToken token)
    {
        this.request = request;
        this.token = token;
        usr = result.Readings.Usr;
        notes = result.Notes;
        rest = result.Encode(token).GetEnumerator();
    }

    /// <summary>
    /// Sends all but the last block, which stays in the reply. The start tag, which the reply has begun, is held back
    /// with the first. So an early error is a whole error, and the time of extraction is that of the first block.
    /// </summary>
    public void Send(Reply reply, Sender sender)
    {
        long start = Stopwatch.GetTimestamp();
        var first = new TextBuffer();
        bool hasMore = Fill(first);
        reply.With("time-extraction", Stopwatch.GetElapsedTime(start)).With("notes", notes).StartContent();
        reply.Text.Append(first.Utf8);
        while (hasMore)
        {
            sender.Send(reply, isLast: false);
            hasMore = Fill(reply.Text);
        }
        reply.EndResult();
    }

    public void ForgetChart()
    {
        rest?.Dispose();
        rest = null;
    }

    /// <summary>False if the readings end before the block is full.</summary>
    private bool Fill(TextBuffer block)
    {
        rest ??= Resume();
        while (block.Utf8.Length < BlockSize)
        {
            if (!rest.MoveNext()) return false;
            block.Append("  <solution string='"u8).AppendEscapedXml(rest.Current.Utf8).Append("' />\n"u8);
            taken++;
        }
        return true;
    }

    private IEnumerator<TextBuffer> Resume()
    {
        var all = request.Query.Selection;
        var query = request.Query with { Selection = all with { Skip = all.Skip + taken, Limit = all.Limit - taken } };
        var again = new SolveRequest { Query = query, Output = request.Output };
        return again.Run(UsrSource.FromUsr(usr), token).Encode(token).GetEnumerator();
    }
}
