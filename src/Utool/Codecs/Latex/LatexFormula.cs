using Utool.Codecs.Trees;
using Utool.Mrs.Words;

namespace Utool.Codecs.Latex;

/// <summary>Writes a reading as a formula in math mode, which needs no package.</summary>
internal sealed class LatexFormula
{
    private readonly IndentedWriter writer;
    private readonly bool isIndented;

    /// <param name="usr">The USR.</param>
    /// <param name="isIndented">Whether each scopal argument starts a line. Otherwise TeX may break before any child.</param>
    /// <param name="showsWords">Whether <c>_owl_n_1</c> is written as "owl".</param>
    public LatexFormula(Usr usr, bool isIndented, bool showsWords)
    {
        this.isIndented = isIndented;
        bool showsLemmas = showsWords && usr.Mrs is not null;
        var notation = new FormulaNotation(
            predicate => Italic(showsLemmas ? Lemmas.OfPredicate(predicate) : predicate),
            Variable,
            constant => $@"\textrm{{``{{}}{LatexText.Escape(constant)}{{}}''}}",
            @" \wedge ");
        writer = new(
            usr.Skeleton,
            node => notation.Pieces(usr, node),
            child => !isIndented || FormulaNotation.IsScopal(usr, child),
            depth => isIndented ? $"\\\\\n\\hspace*{{{depth}em}}" : @"\allowbreak ");
    }

    public void Write(Reading reading, TextBuffer text)
    {
        text.Append(isIndented ? "$\\begin{array}{@{}l@{}}\n" : "$");
        writer.Write(reading, text);
        text.Append(isIndented ? "\n\\end{array}$" : "$");
    }

    private static string Italic(string word) => $@"\textit{{{LatexText.Escape(word)}}}";

    private static string Variable(string name) =>
        name is [>= 'a' and <= 'z', _, ..] && name[1..].All(char.IsAsciiDigit) ? $"{name[0]}_{{{name[1..]}}}" : Italic(name);
}
