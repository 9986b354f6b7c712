using Utool.Logic.Analysis;
using Utool.Logic.FirstOrder;
using static Utool.Logic.FirstOrder.Formula;

namespace Utool.Logic;

// The part of the walk that writes the predications which are no words of logic.
internal sealed partial class MrsFormula
{
    /// <summary>The predication as a relation between its arguments, with propositions for those that are scopal.</summary>
    private Formula Atomic(Clause clause, Scope? hedged, Context context)
    {
        var predication = clause.Predication;
        List<(string Role, Term Term, bool IsProposition)> arguments = [];
        foreach (var argument in clause.Arguments.OrderBy(argument => argument.Role, StringComparer.Ordinal))
        {
            var scope = Child(predication, argument.Role) ?? Conjunct(clause, argument.Role);
            // The scopal arguments of a transparent clause are asserted beside its atom, which needs only their events.
            if (scope is null || (clause.IsTransparent && !argument.Variable!.IsHandle))
            {
                arguments.Add((argument.Role, TermOf(argument, context), false));
            }
            else if (!clause.IsTransparent)
            {
                arguments.Add((argument.Role, Proposition(scope, context), true));
            }
        }
        if (hedged is not null) arguments.Add(("scope", Proposition(hedged, context), true));

        string symbol = Symbols.Relation(predication.Predicate, arguments.Select(argument => argument.Role));
        var laws = index.EntryOf(predication).Laws;
        foreach (var (i, argument) in arguments.Index())
        {
            if (argument.IsProposition) sets.AddOperator(symbol, arguments.Count + 1, i + 1, laws);
        }
        Term[] terms = [.. arguments.Select(argument => argument.Term)];
        if (arguments.Exists(argument => argument.IsProposition)) return Tensed(predication, symbol, context.World, terms);

        AddOmission(predication, [.. arguments.Select(argument => argument.Role)]);
        return Tensed(predication, symbol, TimeOf(predication, context.World), terms);
    }

    /// <summary>
    /// The ERG gives "good" a role for "good at" in "Ida is good", and none in "a good owl". An axiom says that a role
    /// which is left open may as well be missing. With another set of roles, a verb may have another sense.
    /// </summary>
    private void AddOmission(Predication predication, string[] roles)
    {
        int needed = MrsIndex.PartOfSpeech(predication) switch { "n" => 1, "a" => 2, _ => int.MaxValue };
        if (roles.Length <= needed || predication[roles[^1]] is not { } last || !index.IsUnexpressed(last)) return;
        string longer = Symbols.Relation(predication.Predicate, roles);
        string shorter = Symbols.Relation(predication.Predicate, roles[..^1]);
        Term[] all = [.. Enumerable.Range(0, roles.Length + 1).Select(i => Term.Variable($"P{i}"))];
        theory.Add("last role of", longer, () => Iff(Atom(shorter, all[..^1]), Exists(all[^1..], Atom(longer, all))));
    }

    private Term TermOf(Variable variable, Context context) => analysis.TermOf(variable, context.Bound);

    private Term TermOf(Argument argument, Context context) => argument.Variable is { } variable
        ? TermOf(variable, context)
        : Term.Function("text:" + Symbols.Escape(argument.Constant!));

    private Term Proposition(Scope scope, Context context)
    {
        var world = Term.Variable($"World{++worlds}");
        // Below a modal, "any" may mean "every" whatever stands above: "if Ida can see any owl".
        return sets.Of(world, scope(context with { World = world, LicensesAny = false }));
    }

    /// <summary>A verb's tense is a property of its event, so "an owl hooted" entails that there is a hooting owl.</summary>
    private Formula Tensed(Predication predication, string symbol, Term world, Term[] arguments)
    {
        var atom = Atom(symbol, [world, .. arguments]);
        if (MrsIndex.PartOfSpeech(predication) != "v" || index.Table.TenseOf(predication) is not { } tense) return atom;
        return And(atom, Atom($"{tense}/tense", analysis.TermOf(predication["ARG0"]!)));
    }

    /// <summary>"The old owl" has no tense and "is old" must agree with it, so "was old" holds in a world of its own.</summary>
    private Term TimeOf(Predication predication, Term world)
    {
        if (MrsIndex.PartOfSpeech(predication) == "v" || index.Table.TenseOf(predication) is not { } tense) return world;
        return index.Table.IsPresent(tense) ? world : Term.Function($"{tense}/time", world);
    }
}
