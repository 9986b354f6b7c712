using System.Text;
using Utool.Codecs.Mrs.Cutting;
using Utool.Text;

namespace Utool.Codecs.Mrs;

/// <summary>
/// Reads a string whose writer may have escaped nothing in it. ACE writes the constant 5" as <c>"5""</c>, and a
/// backslash as <c>"\"</c>, where PyDelphin writes <c>"5\""</c> and <c>"\\"</c>. What follows the string tells which
/// it is.
/// </summary>
internal static class BareQuotes
{
    // A token is short, and the search must not make a long line cost quadratic time.
    private const int Longest = 1024;

    /// <param name="scanner">Stands at the opening quote.</param>
    /// <param name="follows">Whether text may come right after the closing quote.</param>
    public static string Read(ref Scanner scanner, Func<ReadOnlySpan<byte>, bool> follows)
    {
        var text = scanner.Rest;
        int close = 1;
        while (close < text.Length && text[close] != '"') close += text[close] == '\\' ? 2 : 1;
        if (close < text.Length && follows(text[(close + 1)..])) return scanner.Quoted();

        var line = LogLine.First(text[..Math.Min(text.Length, Longest)]);
        for (close = 1; close < line.Length; close++)
        {
            if (line[close] != '"' || !follows(text[(close + 1)..])) continue;
            if (RunsIntoNextPredication(line[1..close])) break;
            scanner.Position += close + 1;
            return Encoding.UTF8.GetString(line[1..close]);
        }
        return scanner.Quoted();
    }

    /// <summary>Then the closing quote is missing, which is an error.</summary>
    private static bool RunsIntoNextPredication(ReadOnlySpan<byte> text) =>
        text.IndexOf("] ["u8) >= 0 || text.IndexOf("LBL:"u8) >= 0 || text.IndexOf("];"u8) >= 0
        || text.IndexOf(" / "u8) >= 0;
}
