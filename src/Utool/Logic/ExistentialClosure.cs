using Utool.Logic.Analysis;
using Utool.Logic.FirstOrder;

namespace Utool.Logic;

/// <summary>
/// Binds the events and unexpressed arguments of one reading, each just above all its uses. The translation goes
/// depth first, so that is the first formula to be finished that holds both a variable's first use and its last.
/// </summary>
internal sealed class ExistentialClosure
{
    private readonly MrsAnalysis analysis;
    private readonly Dictionary<Variable, int> usesLeft;
    private readonly Dictionary<Variable, int> firstUse = [];
    private readonly List<Variable> complete = [];
    private int clock;

    public ExistentialClosure(MrsAnalysis analysis)
    {
        this.analysis = analysis;
        usesLeft = analysis.Clauses.All.SelectMany(Unbound).CountBy(variable => variable).ToDictionary();
    }

    /// <summary>Call this once for each clause, as it is translated.</summary>
    public void Visit(Clause clause)
    {
        clock++;
        foreach (var variable in Unbound(clause))
        {
            firstUse.TryAdd(variable, clock);
            if (--usesLeft[variable] == 0) complete.Add(variable);
        }
    }

    public Formula Around(Func<Formula> translate)
    {
        int start = clock;
        var formula = translate();
        Term[] local = [.. complete.Where(variable => firstUse[variable] > start).Select(analysis.TermOf)];
        complete.RemoveAll(variable => firstUse[variable] > start);
        return Formula.Exists(local, formula);
    }

    private IEnumerable<Variable> Unbound(Clause clause) =>
        clause.Variables.Where(variable => analysis.Index.QuantifierOf(variable) is null);
}
