using System.Text;

namespace Utool.Logic.FirstOrder;

/// <summary>
/// Makes symbols from users' words. They are ASCII, and different words get different ones: a character other than
/// a letter, a digit, a blank or one of <c>_+-</c> is written as its number, as in <c>Zo{eb}</c>. That leaves
/// <c>/:&amp;.</c> to join the pieces, and since each symbol has one of those, none is taken for one of our own.
/// </summary>
internal static class Symbols
{
    /// <summary>Predicates mean the same in any letter case, and with or without <c>_rel</c>.</summary>
    public static string Normalise(string predicate) => Predication.WithoutRel(predicate).ToLowerInvariant();

    /// <summary>The predicate with its constants: <c>_owl_n_1</c>, <c>named:Ida</c>.</summary>
    public static string WordOf(Predication predication)
    {
        var constants = predication.Arguments.Select(argument => argument.Constant).OfType<string>();
        return string.Join(':', constants.Prepend(Normalise(predication.Predicate)).Select(Escape));
    }

    public static string WordsOf(IEnumerable<Predication> predications) => string.Join('&', predications.Select(WordOf));

    /// <summary><c>_see_v_1/012</c> for ARG0, ARG1 and ARG2. Other roles are spelled out between dots.</summary>
    public static string Relation(string predicate, IEnumerable<string> roles)
    {
        var marks = roles.Select(role => role is ['A', 'R', 'G', >= '0' and <= '9'] ? role[3..] : $".{Escape(role)}.");
        return $"{Escape(Normalise(predicate))}/{string.Concat(marks).TrimEnd('.')}";
    }

    public static string Escape(string text)
    {
        var symbol = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            bool isPlain = rune.IsAscii && (Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '_' or '+' or '-');
            symbol.Append(isPlain ? rune.ToString() : $"{{{rune.Value:x}}}");
        }
        return symbol.ToString();
    }

    /// <summary>Names a text by its 64-bit FNV-1a hash, so that all runs of the program agree on the name.</summary>
    public static string Digest(string text)
    {
        ulong hash = 0xcbf29ce484222325;
        foreach (char c in text) hash = (hash ^ c) * 0x100000001b3;
        return hash.ToString("x16");
    }
}
