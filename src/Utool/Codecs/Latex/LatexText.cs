using System.Text;

namespace Utool.Codecs.Latex;

/// <summary>Makes users' words safe in LaTeX's text mode, in any font encoding.</summary>
internal static class LatexText
{
    /// <summary>Letters outside ASCII stay as they are, for the document's fonts.</summary>
    public static string Escape(string text)
    {
        var escaped = new StringBuilder();
        foreach (var (i, c) in text.Index())
        {
            escaped.Append(Spell(c));
            // Else -- would become a dash, and ?` a ¿.
            bool startsLigature = c is '-' or '`' or '\'' or ',' or '!' or '?' && i + 1 < text.Length
                && (text[i + 1] == c || text[i + 1] == '`');
            if (startsLigature) escaped.Append("{}");
        }
        return escaped.ToString();
    }

    private static string Spell(char c) => c switch
    {
        '{' or '}' or '$' or '&' or '#' or '%' or '_' => $@"\{c}",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        // OT1 has a straight quote only in its typewriter font, and babel may make the character active.
        '"' => @"\texttt{\char34}",
        // After \\ these would be its options.
        '[' or ']' or '*' => $"{{{c}}}",
        _ when char.IsControl(c) || char.IsWhiteSpace(c) => " ",
        _ => c.ToString(),
    };
}
