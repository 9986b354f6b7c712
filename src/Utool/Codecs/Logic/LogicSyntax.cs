using Utool.Logic.FirstOrder;

namespace Utool.Codecs.Logic;

/// <summary>How one text in a prover's language is written.</summary>
internal abstract class LogicSyntax
{
    /// <summary>A formula on one line.</summary>
    public abstract string Spell(Formula formula);

    /// <summary>Writes the whole text, without the last line break.</summary>
    /// <param name="axioms">The background.</param>
    /// <param name="readings">Spelled by this object; at least one. What is stated is their disjunction.</param>
    /// <param name="isConjecture">Whether that is to be proved.</param>
    /// <param name="text">Where to write.</param>
    public abstract void Write(IReadOnlyList<Axiom> axioms, List<string> readings, bool isConjecture, TextBuffer text);

    /// <summary>Symbols from users' words need quotes, and hold none.</summary>
    protected static string Quoted(string symbol, char quote) =>
        symbol.All(c => char.IsAsciiLetterOrDigit(c) || c == '_') ? symbol : $"{quote}{symbol}{quote}";
}
