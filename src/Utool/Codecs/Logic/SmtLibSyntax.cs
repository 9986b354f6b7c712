using Utool.Logic.FirstOrder;

namespace Utool.Codecs.Logic;

/// <summary>An SMT-LIB 2 script with one sort. Each command has a line, so scripts merge by dropping repeated lines.</summary>
internal sealed class SmtLibSyntax : LogicSyntax
{
    private readonly SortedDictionary<string, string> signatures = new(StringComparer.Ordinal);

    public override string Spell(Formula formula) => formula.Connective switch
    {
        Connective.Atom => Application(formula.Symbol, formula.Terms, "Bool"),
        Connective.Equal => Prefix("=", formula.Terms.Select(Spell)),
        Connective.Not => Prefix("not", formula),
        Connective.And => formula.IsTrue ? "true" : Prefix("and", formula),
        Connective.Or => Prefix("or", formula),
        Connective.Implies => Prefix("=>", formula),
        Connective.Iff => Prefix("=", formula),
        Connective.ForAll => Prefix($"forall {Sorted(formula.Terms)}", formula),
        _ => Prefix($"exists {Sorted(formula.Terms)}", formula),
    };

    public override void Write(IReadOnlyList<Axiom> axioms, List<string> readings, bool isConjecture, TextBuffer text)
    {
        // Spelling finds the symbols, which must be declared first.
        string[] background = [.. axioms.Select(axiom => $"(assert {Spell(axiom.Formula)}) ; {axiom.Name}\n")];
        text.Append("(set-logic UF)\n(declare-sort Thing 0)\n");
        foreach (var (symbol, signature) in signatures) text.Append($"(declare-fun {symbol} {signature})\n");
        foreach (string axiom in background) text.Append(axiom);
        string disjunction = readings is [var only] ? only : Prefix("or", readings);
        text.Append(Prefix("assert", [isConjecture ? $"(not {disjunction})" : disjunction])).Append("\n(check-sat)");
    }

    private static string Prefix(string head, IEnumerable<string> parts) => $"({head} {string.Join(' ', parts)})";

    private static string Sorted(Term[] variables) =>
        $"({string.Join(' ', variables.Select(variable => $"({variable.Name} Thing)"))})";

    private string Prefix(string head, Formula formula) => Prefix(head, formula.Parts.Select(Spell));

    private string Spell(Term term) => term.IsVariable ? term.Name : Application(term.Name, term.Arguments, "Thing");

    private string Application(string name, Term[] arguments, string sort)
    {
        string symbol = Quoted(name, '|');
        signatures.TryAdd(symbol, $"({string.Join(' ', arguments.Select(_ => "Thing"))}) {sort}");
        return arguments.Length == 0 ? symbol : Prefix(symbol, arguments.Select(Spell));
    }
}
