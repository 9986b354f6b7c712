namespace Utool.Logic.FirstOrder;

internal readonly record struct Axiom(string Name, Formula Formula);

/// <summary>The background axioms that some formulas need, each once.</summary>
internal sealed class Theory
{
    private readonly List<Axiom> axioms = [];
    private readonly HashSet<string> names = [];

    public IReadOnlyList<Axiom> Axioms => axioms;

    public static Formula Member(Term element, Term set) => Formula.Atom("member", element, set);

    /// <summary>Adds an axiom about a symbol, unless it is there. Its free variables are universal.</summary>
    public void Add(string kind, string symbol, Func<Formula> state)
    {
        string name = $"{kind} {symbol}";
        if (!names.Add(name)) return;
        var formula = state();
        axioms.Add(new(name, Formula.ForAll(Array.FindAll(formula.FreeLeaves, leaf => leaf.IsVariable), formula)));
    }

    /// <summary>
    /// A term for the set of all that satisfy a formula. {X | see(X, ida)} is <c>set_1f…(ida)</c>, with the axiom
    /// member(X, set_1f…(P1)) ⇔ see(X, P1). The name is a digest of that formula, so sentences that are translated
    /// apart agree on their common sets, and never give one name to two.
    /// </summary>
    public Term SetOf(Term element, Formula condition)
    {
        Term[] parameters = Array.FindAll(condition.FreeLeaves, leaf => leaf.Name != element.Name);
        var renamed = new Dictionary<string, Term> { [element.Name] = Term.Variable("X") };
        foreach (var parameter in parameters) renamed[parameter.Name] = Term.Variable($"P{renamed.Count}");

        var canonical = condition.WithLeaves(Rename);
        string symbol = "set_" + Symbols.Digest(canonical.ToString());
        var anySet = Term.Function(symbol, [.. parameters.Select(Rename)]);
        Add("members of", symbol, () => Formula.Iff(Member(Rename(element), anySet), canonical));
        return Term.Function(symbol, parameters);

        Term Rename(Term leaf)
        {
            renamed.TryAdd(leaf.Name, Term.Variable($"V{renamed.Count}"));
            return renamed[leaf.Name];
        }
    }
}
