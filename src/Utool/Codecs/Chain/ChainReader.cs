using System.Numerics;
using Utool.Text;

namespace Utool.Codecs.Chain;

/// <summary>Makes the chain of a given length, which has Catalan(length) solved forms.</summary>
internal sealed class ChainReader() : InputCodec("chain", [])
{
    private const int Longest = 100_000;

    public override Usr Read(CodecInput input)
    {
        string text = input.Text.Trim();
        if (text.Length > 1000 || !BigInteger.TryParse(text, out var length))
        {
            throw new Scanner(input.Utf8.Span, Comments.None).Expected("the length of the chain as a whole number");
        }
        if (length < 1)
            throw new UtoolException(ErrorCodes.Untranslatable, $"a chain has a length of at least 1, not {length}");
        if (length > Longest)
            throw new UtoolException(ErrorCodes.FragmentLimit, $"the limit for the length of a chain is {Longest}");

        var graph = new GraphBuilder().Label("y0", "a0");
        for (int i = 1; i <= (int)length; i++)
        {
            graph.Label($"x{i}", $"f{i}", $"xl{i}", $"xr{i}").Label($"y{i}", $"a{i}");
            graph.Dominates($"xl{i}", $"y{i - 1}").Dominates($"xr{i}", $"y{i}");
        }
        return new(graph.Build());
    }
}
