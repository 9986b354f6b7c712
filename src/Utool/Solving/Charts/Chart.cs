using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Counting;
using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>A set of solved forms, held as subgraphs and their splits, and built only as far as it is used.</summary>
internal abstract class Chart(Budget budget, Fragments fragments)
{
    private Subgraph? start;

    public Budget Budget => budget;

    public Fragments Fragments => fragments;

    /// <summary>Its splits have <see cref="Split.NoRoot"/>, and the graph's connected parts as their parts.</summary>
    public Subgraph Start => start ??= MakeStart();

    /// <summary>Whether every solved form is one tree with one fragment in each hole.</summary>
    public abstract bool YieldsTrees { get; }

    public virtual bool IsEmpty => Start.IsEmpty;

    public virtual Natural Count => Start.Count;

    /// <summary>The scaffold whose readings are exactly these solved forms, if one is known.</summary>
    public virtual Scaffold? Scaffold => null;

    /// <summary>Edges that hold in every solved form, each from the very hole that it goes through if that is known.</summary>
    public virtual FragmentGraph Necessary => new(fragments, []);

    /// <summary>If there is one, it says what the solved forms are and gives their order, in place of the splits.</summary>
    public virtual INumbering? Listing => null;

    /// <summary>If there is one, samples are drawn by its numbers. It may have an order of its own.</summary>
    public virtual INumbering? Sampling => Listing;

    /// <summary>Whether counting builds much of the chart, so that walking past a few solved forms is quicker.</summary>
    public virtual bool CountIsCostly => false;

    /// <summary>
    /// The same solved forms with one entry per set, so that a rearranged solved form can be looked up.
    /// </summary>
    public virtual Chart Merged => this;

    /// <summary>The number of splits of subgraphs with two or more fragments. This builds the whole chart.</summary>
    public virtual long CountSplits()
    {
        long splits = 0;
        foreach (var subgraph in Subgraphs()) splits += subgraph.Size > 1 ? subgraph.Splits.Length : 0;
        return splits;
    }

    /// <summary>Every subgraph that some solved form uses, breadth first.</summary>
    public List<Subgraph> Subgraphs()
    {
        var meter = Budget.Derive();
        List<Subgraph> found = [];
        HashSet<Subgraph> seen = [];
        for (int next = -1; next < found.Count; next++)
        {
            meter.Charge(48);
            foreach (var split in (next < 0 ? Start : found[next]).Splits)
            {
                foreach (var part in split.Parts)
                {
                    if (seen.Add(part.Subgraph)) found.Add(part.Subgraph);
                }
            }
        }
        return found;
    }

    protected abstract Subgraph MakeStart();

    /// <summary>A start with one split for each list of connected parts.</summary>
    protected Subgraph StartOf(IReadOnlyList<Subgraph[]> alternatives) => new Top(fragments.Count, alternatives);

    private sealed class Top(int fragments, IReadOnlyList<Subgraph[]> alternatives) : Subgraph(fragments + 1)
    {
        public override WideSet Fragments { get; } = FragmentSet.All<WideSet>(fragments);

        protected override Split[] FindSplits()
        {
            var splits = new Split[alternatives.Count];
            for (int i = 0; i < splits.Length; i++)
            {
                splits[i] = new(this, i, Split.NoRoot, Array.ConvertAll(alternatives[i], part => new Part(-1, part)));
            }
            return splits;
        }
    }
}
