namespace Utool.Logic.FirstOrder;

internal enum Connective
{
    Atom,
    Equal,
    Not,
    And,
    Or,
    Implies,
    Iff,
    ForAll,
    Exists,
}

/// <summary>A formula of first-order logic with equality. Truth is the conjunction of nothing.</summary>
internal sealed class Formula
{
    public static readonly Formula True = new(Connective.And, [], []);

    private Term[]? freeLeaves;

    private Formula(Connective connective, Term[] terms, Formula[] parts, string symbol = "")
    {
        Connective = connective;
        Terms = terms;
        Parts = parts;
        Symbol = symbol;
    }

    public Connective Connective { get; }

    /// <summary>An atom's predicate.</summary>
    public string Symbol { get; }

    /// <summary>The arguments of an atom or an equation, or the variables that a quantifier binds.</summary>
    public Term[] Terms { get; }

    public Formula[] Parts { get; }

    /// <summary>Whether the sentence says "and", "or" or "nor" here, so that each part is a clause of its own.</summary>
    public bool IsCoordination { get; private init; }

    public bool IsTrue => Connective == Connective.And && Parts.Length == 0;

    /// <summary>The free variables and the constants, in the order in which they first occur.</summary>
    public Term[] FreeLeaves => freeLeaves ??= FindFreeLeaves();

    public static Formula Atom(string symbol, params Term[] arguments) => new(Connective.Atom, arguments, [], symbol);

    public static Formula Equal(Term left, Term right) => new(Connective.Equal, [left, right], []);

    public static Formula Not(Formula part) => new(Connective.Not, [], [part]);

    public static Formula And(params IEnumerable<Formula> parts)
    {
        Formula[] flat = [.. parts.SelectMany(part => part.IsPlainConjunction ? part.Parts : [part])];
        return flat is [var only] ? only : new(Connective.And, [], flat);
    }

    public static Formula Or(Formula left, Formula right) => new(Connective.Or, [], [left, right]);

    public static Formula Implies(Formula condition, Formula result) =>
        condition.IsTrue ? result : new(Connective.Implies, [], [condition, result]);

    public static Formula Iff(Formula left, Formula right) => new(Connective.Iff, [], [left, right]);

    public static Formula ForAll(Term[] variables, Formula body) => Bind(Connective.ForAll, variables, body);

    public static Formula Exists(Term[] variables, Formula body) => Bind(Connective.Exists, variables, body);

    /// <summary>A formula's <see cref="Connective.And"/>, <see cref="Connective.Or"/> or their negation, so marked.</summary>
    public static Formula Coordination(Connective connective, params Formula[] parts) =>
        new(connective, [], parts) { IsCoordination = true };

    public bool Mentions(Term leaf) => Array.Exists(FreeLeaves, free => free.Name == leaf.Name);

    public Formula WithParts(IEnumerable<Formula> parts) =>
        new(Connective, Terms, [.. parts], Symbol) { IsCoordination = IsCoordination };

    /// <summary>Replaces all variables and constants, bound ones too, from left to right.</summary>
    public Formula WithLeaves(Func<Term, Term> replace)
    {
        Term[] terms = [.. Terms.Select(term => term.WithLeaves(replace))];
        return new(Connective, terms, [.. Parts.Select(part => part.WithLeaves(replace))], Symbol);
    }

    /// <summary>The same text for the same formula, and for no other.</summary>
    public override string ToString() =>
        $"{Connective} {Symbol}({string.Join<Term>(',', Terms)};{string.Join<Formula>(',', Parts)})";

    private bool IsPlainConjunction => Connective == Connective.And && !IsCoordination;

    private static Formula Bind(Connective quantifier, Term[] variables, Formula body)
    {
        Term[] used = Array.FindAll(variables, body.Mentions);
        return used.Length == 0 ? body : new(quantifier, used, [body]);
    }

    private Term[] FindFreeLeaves()
    {
        var inParts = Parts.SelectMany(part => part.FreeLeaves);
        if (Connective is Connective.ForAll or Connective.Exists)
        {
            return [.. inParts.ExceptBy(Terms.Select(bound => bound.Name), leaf => leaf.Name)];
        }
        return [.. Terms.SelectMany(term => term.Leaves).Concat(inParts).DistinctBy(leaf => leaf.Name)];
    }
}
