using Utool.Logic.FirstOrder;

namespace Utool.Codecs.Logic;

/// <summary>TPTP's first-order form, one <c>fof</c> to a line.</summary>
internal sealed class TptpSyntax : LogicSyntax
{
    public override string Spell(Formula formula) => formula.Connective switch
    {
        Connective.Atom => Application(formula.Symbol, formula.Terms),
        Connective.Equal => $"({Spell(formula.Terms[0])} = {Spell(formula.Terms[1])})",
        Connective.Not => $"~ {Spell(formula.Parts[0])}",
        Connective.And => formula.IsTrue ? "$true" : Infix(formula, " & "),
        Connective.Or => Infix(formula, " | "),
        Connective.Implies => Infix(formula, " => "),
        Connective.Iff => Infix(formula, " <=> "),
        Connective.ForAll => $"! [{List(formula.Terms)}] : {Spell(formula.Parts[0])}",
        _ => $"? [{List(formula.Terms)}] : {Spell(formula.Parts[0])}",
    };

    public override void Write(IReadOnlyList<Axiom> axioms, List<string> readings, bool isConjecture, TextBuffer text)
    {
        foreach (var axiom in axioms) text.Append($"fof({Quoted(axiom.Name, '\'')}, axiom, {Spell(axiom.Formula)}).\n");
        string role = isConjecture ? "conjecture" : "axiom";
        string disjunction = string.Join(" | ", readings);
        text.Append($"fof(sentence_{Symbols.Digest(role + disjunction)}, {role}, ").Append(disjunction).Append(").");
    }

    private static string Spell(Term term) => term.IsVariable ? term.Name : Application(term.Name, term.Arguments);

    private static string List(Term[] terms) => string.Join(", ", terms.Select(Spell));

    private static string Application(string symbol, Term[] arguments) =>
        arguments.Length == 0 ? Quoted(symbol, '\'') : $"{Quoted(symbol, '\'')}({List(arguments)})";

    private string Infix(Formula formula, string connective) => $"({string.Join(connective, formula.Parts.Select(Spell))})";
}
