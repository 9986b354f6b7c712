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
    private readonly Theory theory;
    private readonly Sets sets;
    private readonly ExistentialClosure closure;
    private int worlds;

    private MrsFormula(MrsAnalysis analysis, Func<int, int> filled, Theory theory)
    {
        this.analysis = analysis;
        this.filled = filled;
        this.theory = theory;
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
        var formula = new MrsFormula(analysis, filled, theory).Sentence(top);
        // Only in a faulty MRS can a variable be used outside its quantifier.
        return Exists(Array.FindAll(formula.FreeLeaves, leaf => leaf.IsVariable), formula);
    }

    private static Formula Coordinate(Meaning meaning, Formula[] parts) => meaning switch
    {
        Meaning.And or Meaning.Transparent => parts is [var only] ? only : Coordination(Connective.And, parts),
        Meaning.Or => Coordination(Connective.Or, parts),
        _ => Coordination(Connective.Not, Coordination(Connective.Or, parts)),
    };

    /// <summary>A question stands for the answer "yes". A command does not say that it is obeyed.</summary>
    private Formula Sentence(int top)
    {
        string? force = index.Skeleton.Mrs.Index?.ValueOf("SF");
        var context = new Context(Context.Actual, LicensesAny: force == "ques", []);
        if (force != "comm") return Node(top, context);
        const string Command = "command";
        sets.AddOperator(Command, 2, 1, Laws.None);
        return Atom(Command, context.World, Proposition(inner => Node(top, inner), context));
    }

    private Formula Node(int node, Context context)
    {
        var clauses = analysis.Clauses.RootsAt(index.Skeleton.HandleOf(filled(node)));
        return Group([.. clauses.Where(clause => clause != coda)], _ => True, context);
    }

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
            Meaning.Identity => Equal(TermOf(predication["ARG1"]!, context), TermOf(predication["ARG2"]!, context)),
            Meaning.Existence => True,
            _ => Coordinate(clause.Meaning, [.. parts.Select(part => part(inner))]),
        };
    }

    private Scope? Conjunct(Clause clause, string role) =>
        clause.Conjuncts.TryGetValue(role, out var conjunct) ? context => Tree(conjunct, null, context) : null;
}
