using System.Numerics;
using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using static Utool.Logic.FirstOrder.Formula;
using static Utool.Logic.FirstOrder.Theory;

namespace Utool.Logic;

/// <summary>
/// Says things of sets and propositions, which are sets of worlds, and adds the axioms that go with them. Sets with
/// the same members are never said to be equal, since all that is no set has the same members too. Instead each
/// relation has an axiom that carries it from one set to another.
/// </summary>
internal sealed class Sets(Theory theory)
{
    private static readonly Term X = Term.Variable("X"), Y = Term.Variable("Y"), World = Term.Variable("W");
    private static readonly Term A = Term.Variable("A"), B = Term.Variable("B");
    private static readonly Term C = Term.Variable("C"), D = Term.Variable("D");

    public Term Of(Term element, Formula condition) => theory.SetOf(element, condition);

    /// <summary>A quantifier that is not first-order: a relation between its restriction and its body.</summary>
    public Formula Relate(string words, Laws laws, Term world, Term variable, Formula restriction, Formula body)
    {
        if (laws.HasFlag(Laws.Intersective)) return Measure(words, laws, world, Of(variable, And(restriction, body)));

        string symbol = $"{words}/sets";
        Formula Holds(Term first, Term second) => Atom(symbol, World, first, second);
        theory.Add("monotonicity of", symbol, () => Implies(And(Holds(A, B), Carries(laws)), Holds(C, D)));
        if (laws.HasFlag(Laws.Witness))
        {
            theory.Add("witness of", symbol, () => Implies(Holds(A, B), Overlap(A, B)));
        }
        if (laws.HasFlag(Laws.Majority))
        {
            theory.Add("majorities of", symbol, () => Implies(And(Holds(A, B), Holds(A, C)), Overlap(A, B, C)));
        }
        return Atom(symbol, world, Of(variable, restriction), Of(variable, body));
    }

    /// <summary>That a set has at least so many members, from one up.</summary>
    public Formula AtLeast(long count, Term set)
    {
        if (count == 1) return Overlap(set);
        string symbol = $"at_least_{count}";
        var step = And(AtLeastAtom(count, A), Compare(Laws.BodyUp, True, A, B));
        theory.Add("monotonicity of", symbol, () => Implies(step, AtLeastAtom(count, B)));
        theory.Add("meaning of", "at_least_2", () =>
            Iff(AtLeastAtom(2, A), Exists([X, Y], And(Member(X, A), Member(Y, A), Not(Equal(X, Y))))));
        AddOrder(count);
        return AtLeastAtom(count, set);
    }

    /// <summary>The member of a set that a definite article picks out, if it is a member at all.</summary>
    public Term Choice(string words, Term set)
    {
        string symbol = $"{words}/choice";
        var sameChoice = Equal(Term.Function(symbol, A), Term.Function(symbol, B));
        theory.Add("sameness of", symbol, () => Implies(Compare(Laws.None, True, A, B), sameChoice));
        return Term.Function(symbol, set);
    }

    /// <summary>Adds what holds of a proposition that is an argument of a relation. The world is the first.</summary>
    public void AddOperator(string symbol, int arity, int position, Laws laws)
    {
        Formula Holds(Term proposition)
        {
            var arguments = Enumerable.Range(1, arity - 1).Select(i => i == position ? proposition : Term.Variable($"P{i}"));
            return Atom(symbol, [World, .. arguments]);
        }

        theory.Add($"monotonicity in argument {position} of", symbol, () =>
            Implies(And(Holds(A), Compare(laws, True, A, B)), Holds(B)));
        if (laws.HasFlag(Laws.Veridical))
        {
            theory.Add($"truth of argument {position} of", symbol, () => Implies(Holds(A), Member(World, A)));
        }
    }

    private static Formula AtLeastAtom(long count, Term set) => Atom($"at_least_{count}", set);

    private static Formula Overlap(params Term[] sets) => Exists([X], And(sets.Select(set => Member(X, set))));

    /// <summary>That among some things one set grows to another, shrinks to it or is the same, as the laws allow.</summary>
    private static Formula Compare(Laws laws, Formula among, Term from, Term to)
    {
        if (laws.HasFlag(Laws.BodyUp)) return ForAll([X], Implies(And(among, Member(X, from)), Member(X, to)));
        if (laws.HasFlag(Laws.BodyDown)) return ForAll([X], Implies(And(among, Member(X, to)), Member(X, from)));
        return ForAll([X], Implies(among, Iff(Member(X, from), Member(X, to))));
    }

    /// <summary>When what holds of A and B holds of C and D. Conservativity is that only the restriction counts.</summary>
    private static Formula Carries(Laws laws)
    {
        var ofRestriction = Laws.None;
        if (laws.HasFlag(Laws.RestrictionUp)) ofRestriction = Laws.BodyUp;
        if (laws.HasFlag(Laws.RestrictionDown)) ofRestriction = Laws.BodyDown;
        var smaller = laws.HasFlag(Laws.RestrictionDown) ? C : A;
        var among = laws.HasFlag(Laws.Conservative) ? Member(X, smaller) : True;
        return And(Compare(ofRestriction, True, A, C), Compare(laws, among, B, D));
    }

    /// <summary>An intersective quantifier speaks of one set: the things in both its restriction and its body.</summary>
    private Formula Measure(string words, Laws laws, Term world, Term set)
    {
        string symbol = $"{words}/set";
        Formula Holds(Term members) => Atom(symbol, World, members);
        theory.Add("monotonicity of", symbol, () => Implies(And(Holds(A), Compare(laws, True, A, B)), Holds(B)));
        if (laws.HasFlag(Laws.Witness)) theory.Add("witness of", symbol, () => Implies(Holds(A), Overlap(A)));
        return Atom(symbol, world, set);
    }

    /// <summary>
    /// Lets "at least 7" imply "at least 5" from another sentence, without arithmetic and without knowing that
    /// sentence. Each number gets the two paths of a Fenwick tree: 7 → 6 → 4 → 2 down, by clearing bits, and
    /// 8 → 6 → 5 from above, by adding them. A number's path down meets the path from above of every smaller one.
    /// That is about two axioms for each bit.
    /// </summary>
    private void AddOrder(long count)
    {
        for (long more = count; more > 2;)
        {
            long fewer = BitOperations.IsPow2(more) ? more / 2 : more - (more & -more);
            AddStep(more, fewer);
            more = fewer;
        }
        for (long fewer = count; !BitOperations.IsPow2(fewer); fewer += fewer & -fewer)
        {
            AddStep(fewer + (fewer & -fewer), fewer);
        }
    }

    private void AddStep(long more, long fewer) =>
        theory.Add($"{more} is", $"at_least_{fewer}", () => Implies(AtLeastAtom(more, A), AtLeastAtom(fewer, A)));
}
