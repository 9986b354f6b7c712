using Utool.Logic.Analysis;
using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using Utool.Mrs.Words;
using static Utool.Logic.FirstOrder.Formula;

namespace Utool.Logic;

/// <summary>
/// Translates one reading of an MRS, in one walk over its tree. Every atom has a world as its first argument, so
/// that what is only believed or possible is said of other worlds, and nothing follows from it for this one. The
/// formula and its axioms together are as large as the MRS, times the number of variables in a set's parameters.
/// </summary>
internal sealed partial class MrsFormula
{
    private readonly MrsAnalysis analysis;
    private readonly MrsIndex index;
    private readonly Func<int, int> filled;
    private readonly Sets sets;
    private readonly ExistentialClosure closure;
    private int worlds;

    private MrsFormula(MrsAnalysis analysis, Func<int, int> filled, Theory theory)
    {
        this.analysis = analysis;
        this.filled = filled;
        index = analysis.Index;
        sets = new(theory);
        closure = new(analysis);
    }

    /// <summary>Translates a part of the reading, in the context that an operator above it gives.</summary>
    private delegate Formula Scope(Context context);

    /// <param name="analysis">The MRS.</param>
    /// <param name="top">The reading's root.</param>
    /// <param name="filled">For a hole the root that fills it, and for another node itself.</param>
    /// <param name="theory">Gets the axioms that the formula needs.</param>
    public static Formula Of(MrsAnalysis analysis, int top, Func<int, int> filled, Theory theory)
    {
        bool isQuestion = analysis.Index.Skeleton.Mrs.Index?.ValueOf("SF") == "ques";
        var formula = new MrsFormula(analysis, filled, theory).Node(top, new(Term.Function("actual"), isQuestion));
        // Only in a faulty MRS can a variable be used outside its quantifier.
        return Exists(Array.FindAll(formula.FreeLeaves, leaf => leaf.IsVariable), formula);
    }

    private static Formula Coordinate(Meaning meaning, Formula[] parts) => meaning switch
    {
        Meaning.And => parts is [var only] ? only : Coordination(Connective.And, parts),
        Meaning.Or => Coordination(Connective.Or, parts),
        _ => Coordination(Connective.Not, Coordination(Connective.Or, parts)),
    };

    private Formula Node(int node, Context context) =>
        Group([.. analysis.Clauses.RootsAt(index.Skeleton.HandleOf(filled(node)))], _ => True, context);

    /// <summary>What fills a handle argument. Null if the role has none.</summary>
    private Scope? Child(Predication predication, string role)
    {
        if (!index.Skeleton.ChildArguments(predication).Exists(child => child.Role == role)) return null;
        return context => Node(index.Skeleton.NodeOf(predication[role]!), context);
    }

    /// <summary>The conjunction of a host and some clauses, within the scope of those that are hedges.</summary>
    private Formula Group(List<Clause> clauses, Scope host, Context context) => closure.Around(() =>
    {
        if (clauses.Find(clause => clause.IsHedge) is not { } hedge)
        {
            return And([host(context), .. clauses.Select(clause => Tree(clause, null, context))]);
        }
        return Tree(hedge, inner => Group(clauses.FindAll(clause => clause != hedge), host, inner), context);
    });

    /// <summary>A clause with its modifiers. A hedge comes with what it has in its scope.</summary>
    private Formula Tree(Clause clause, Scope? hedged, Context context) =>
        Group(clause.Modifiers, inner => Own(clause, hedged, inner), context);

    private Formula Own(Clause clause, Scope? hedged, Context context)
    {
        closure.Visit(clause);
        var predication = clause.Predication;
        if (predication.BoundVariable is not null) return Quantified(predication, context);
        if (NounOf(predication, context) is { } noun) return noun;
        if (!clause.IsTransparent) return Atomic(clause, hedged, context);
        return And(Logical(clause, hedged, context), clause.HasAtom ? Atomic(clause, hedged, context) : True);
    }

    private Formula Logical(Clause clause, Scope? hedged, Context context)
    {
        var predication = clause.Predication;
        var children = index.Skeleton.ChildArguments(predication).Select(child => Child(predication, child.Role)!);
        Scope[] parts = [.. children, .. clause.Conjuncts.Keys.Select(role => Conjunct(clause, role)!)];
        var inner = clause.Meaning == Meaning.Nor ? context.Negative : context;
        return clause.Meaning switch
        {
            Meaning.Negation => Not((hedged ?? parts.FirstOrDefault())?.Invoke(context.Negative) ?? True),
            Meaning.If => Implies(parts[1](context.Negative), parts[0](context)),
            Meaning.Unless => Implies(Not(parts[1](context)), parts[0](context)),
            Meaning.Identity => Equal(analysis.TermOf(predication["ARG1"]!), analysis.TermOf(predication["ARG2"]!)),
            Meaning.Existence => True,
            _ => Coordinate(clause.Meaning, [.. parts.Select(part => part(inner))]),
        };
    }

    private Scope? Conjunct(Clause clause, string role) =>
        clause.Conjuncts.TryGetValue(role, out var conjunct) ? context => Tree(conjunct, null, context) : null;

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
                arguments.Add((argument.Role, TermOf(argument), false));
            }
            else if (!clause.IsTransparent)
            {
                arguments.Add((argument.Role, Proposition(scope, context), true));
            }
        }
        if (hedged is not null) arguments.Add(("scope", Proposition(hedged, context), true));

        string symbol = Symbols.Relation(predication.Predicate, arguments.Select(argument => argument.Role));
        foreach (var (i, argument) in arguments.Index())
        {
            if (argument.IsProposition) sets.AddOperator(symbol, arguments.Count + 1, i + 1, index.EntryOf(predication).Laws);
        }
        return And(Atom(symbol, [context.World, .. arguments.Select(argument => argument.Term)]), Tense(predication));
    }

    private Term TermOf(Argument argument) => argument.Variable is { } variable
        ? analysis.TermOf(variable)
        : Term.Function("text:" + Symbols.Escape(argument.Constant!));

    private Term Proposition(Scope scope, Context context)
    {
        var world = Term.Variable($"World{++worlds}");
        return sets.Of(world, scope(context with { World = world }));
    }

    /// <summary>Of verbs only, since an adjective has a tense in "the owl is old" and none in "the old owl".</summary>
    private Formula Tense(Predication predication)
    {
        if (predication.Predicate.Split('_') is not ["", _, "v", ..] || predication["ARG0"] is not { } happening) return True;
        if (happening.ValueOf("TENSE") is not { } tense || !index.Table.IsTense(tense)) return True;
        return Atom($"{Symbols.Escape(tense)}/tense", analysis.TermOf(happening));
    }
}
