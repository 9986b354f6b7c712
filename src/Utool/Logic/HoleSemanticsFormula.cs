using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using static Utool.Logic.FirstOrder.Formula;

namespace Utool.Logic;

/// <summary>Translates one reading of Hole Semantics, which is first-order but for its questions.</summary>
/// <param name="graph">The fragments.</param>
/// <param name="filled">For a hole the root that fills it, and for another node itself.</param>
/// <param name="theory">Gets the axioms that the formula needs.</param>
internal sealed class HoleSemanticsFormula(DominanceGraph graph, Func<int, int> filled, Theory theory)
{
    public const string Question = "que";

    private readonly List<string> inScope = [];

    /// <summary>The names that some quantifier binds. All others are constants.</summary>
    private readonly List<string?> variables =
    [
        .. Enumerable.Range(0, graph.NodeCount)
            .Where(node => graph.LabelOf(node) is "all" or "some" or Question && graph.ChildrenOf(node).Length > 1)
            .Select(node => graph.LabelOf(graph.ChildrenOf(node)[0])),
    ];

    public Formula Of(int node)
    {
        node = filled(node);
        string label = graph.LabelOf(node)!;
        int[] children = graph.ChildrenOf(node).ToArray();
        if (children.Length > 0 && children.All(IsTerm))
        {
            Term[] terms = [.. children.Select(TermAt)];
            if (label == "eq" && terms is [var left, var right]) return Equal(left, right);
            return Atom($"{Symbols.Escape(label)}//{terms.Length}", terms);
        }
        return (label, children) switch
        {
            ("not", [var part]) => Not(Of(part)),
            ("and", [_, ..]) => And(children.Select(Of)),
            ("or", [_, ..]) => children.Select(Of).Aggregate(Or),
            ("imp", [var condition, var result]) => Implies(Of(condition), Of(result)),
            ("all", [var bound, var body]) when IsTerm(bound) => Binding(bound, x => ForAll([x], Of(body))),
            ("some", [var bound, var body]) when IsTerm(bound) => Binding(bound, x => Exists([x], Of(body))),
            (Question, [var bound, var restriction, var body]) when IsTerm(bound) => Binding(bound, x =>
                new Sets(theory).Relate(label, Laws.None, Context.Actual, x, Of(restriction), Of(body))),
            _ => throw CannotWrite($"{graph.Describe(node)} with {children.Length} arguments is no formula"),
        };
    }

    private static UtoolException CannotWrite(string reason) =>
        new(ErrorCodes.CannotWrite, $"this reading cannot be written as logic: {reason}");

    private bool IsTerm(int node) => !graph.IsHole(node) && graph.ChildrenOf(node).IsEmpty;

    private Formula Binding(int bound, Func<Term, Formula> translate)
    {
        inScope.Add(graph.LabelOf(bound)!);
        var formula = translate(TermAt(bound));
        inScope.RemoveAt(inScope.Count - 1);
        return formula;
    }

    private Term TermAt(int leaf)
    {
        string name = graph.LabelOf(leaf)!;
        if (!variables.Contains(name)) return Term.Function("name:" + Symbols.Escape(name));
        if (!inScope.Contains(name)) throw CannotWrite($"{name} stands outside its quantifier");
        return Term.Variable($"X{variables.IndexOf(name) + 1}");
    }
}
