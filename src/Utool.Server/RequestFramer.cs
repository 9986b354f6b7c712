namespace Utool.Server;

/// <summary>
/// Finds the end of the root element in bytes as they arrive, since many clients never shut down their side. It
/// checks nothing else: what cannot be a request ends at once, and the XML parser says why.
/// </summary>
internal struct RequestFramer
{
    private State state;
    private int depth, run;
    private byte quote, previous;

    private enum State
    {
        Text,
        TagStart,
        StartTag,
        Quoted,
        EndTag,
        Bang,
        Until,
    }

    private static ReadOnlySpan<byte> Root => "utool"u8;

    /// <summary>The number of bytes of this block that complete the request, or -1 if more are needed.</summary>
    public int Feed(ReadOnlySpan<byte> block)
    {
        for (int i = 0; i < block.Length; i++)
        {
            if (state == State.Quoted)
            {
                int length = block[i..].IndexOfAny(quote, (byte)'<');
                if (length < 0) return -1;
                i += length;
            }
            if (Step(block[i])) return i + 1;
            previous = block[i];
        }
        return -1;
    }

    private bool Step(byte next)
    {
        switch (state)
        {
            case State.Text:
                if (next == '<') state = State.TagStart;
                return depth == 0 && next is (0 or > (byte)' ' and < 0x80 and not (byte)'<');
            case State.TagStart:
                (state, quote, run) = (
                    next switch
                    {
                        (byte)'/' => State.EndTag,
                        (byte)'!' => State.Bang,
                        (byte)'?' => State.Until,
                        _ => State.StartTag,
                    },
                    next,
                    0);
                return next is <= (byte)' ' or (byte)'<' or (byte)'>';
            case State.StartTag:
                if (next is (byte)'\'' or (byte)'"') (state, quote) = (State.Quoted, next);
                if (next != '>') return next == '<';
                state = State.Text;
                return (depth += previous == '/' ? 0 : 1) is 0 or > Element.MostLevels;
            case State.Quoted:
                state = State.StartTag;
                return next == '<';
            case State.EndTag:
                if (next != '>')
                {
                    if (next > ' ') run = run >= 0 && run < Root.Length && (next | 0x20) == Root[run] ? run + 1 : -1;
                    return false;
                }
                state = State.Text;
                // The root's end tag ends the request even if an element in it was left open.
                return --depth <= 0 || run == Root.Length;
            case State.Bang:
                // Anything but a comment or a CDATA section is a DTD, which is refused.
                (state, quote) = (State.Until, next == '[' ? (byte)']' : (byte)'-');
                return next is not ((byte)'-' or (byte)'[');
            default:
                if (next == '>' && run >= (quote == '?' ? 1 : 2)) state = State.Text;
                run = next == quote ? run + 1 : 0;
                return false;
        }
    }
}
