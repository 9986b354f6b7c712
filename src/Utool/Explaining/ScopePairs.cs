using Utool.Reduction;
using Utool.Reduction.Weakening;
using Utool.Solving.Charts;

namespace Utool.Explaining;

/// <summary>Sorts the pairs of scope-bearers into the lists of an <see cref="Explanation"/>.</summary>
internal sealed class ScopePairs
{
    /// <param name="chart">The readings, which may be reduced. There is at least one.</param>
    /// <param name="plain">The same before they were reduced.</param>
    /// <param name="permutations">What the equivalences allow, if there are any.</param>
    /// <param name="order">The scope-bearing fragments as they come in the sentence.</param>
    /// <param name="names">The names of their roots.</param>
    public ScopePairs(Chart chart, Chart plain, Permutations? permutations, int[] order, string[] names)
    {
        // What holds only of the members that stand for the classes is an accident, so equivalences rule nothing out.
        var relations = new ScopeRelations(chart is WeakestChart ? chart : plain, order);
        var unreduced = chart is WeakestChart && permutations is not null ? new(plain, order) : relations;
        bool IsIndifferent(int one, int other) =>
            permutations is not null && unreduced.Varies(one, other) && unreduced.MakesNoDifference(one, other, permutations);

        for (int i = 0; i < order.Length; i++)
        {
            for (int j = i + 1; j < order.Length; j++)
            {
                var pair = new ScopePair(names[i], names[j]);
                if (IsIndifferent(order[i], order[j]))
                {
                    Indifferent.Add(pair);
                }
                else if (relations.Varies(order[i], order[j]))
                {
                    Open.Add(pair);
                    if (relations.Sometimes(order[i], order[j])) Possible.Add(pair);
                    if (relations.Sometimes(order[j], order[i])) Possible.Add(new(pair.Second, pair.First));
                }
            }
            for (int j = 0; j < order.Length; j++)
            {
                if (i != j && relations.Always(order[i], order[j]) && !IsIndifferent(order[i], order[j]))
                    Fixed.Add(new(names[i], names[j]));
            }
        }
    }

    public List<ScopePair> Fixed { get; } = [];

    public List<ScopePair> Open { get; } = [];

    public List<ScopePair> Possible { get; } = [];

    public List<ScopePair> Indifferent { get; } = [];
}
