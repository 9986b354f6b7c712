using System.Collections;
using System.Numerics;
using Utool.Operations;
using Utool.Reduction;
using Utool.Solving;
using Utool.Solving.Charts;

namespace Utool;

/// <summary>
/// The readings of a USR, which can be counted, listed, indexed, sampled, ranked and reduced without ever being
/// held at once. Their order is the same on every run. Threads can share them.
/// </summary>
public sealed class Readings : IEnumerable<Reading>
{
    private readonly Chart plain;
    private readonly Equivalences? equivalences;
    private readonly RewriteRules? rules;
    private readonly bool isNarrowed;
    private Chart? chart;

    internal Readings(
        Usr usr, Chart plain, Equivalences? equivalences = null, RewriteRules? rules = null, bool isNarrowed = false)
    {
        Usr = usr;
        this.plain = plain;
        this.equivalences = equivalences;
        this.rules = rules;
        this.isNarrowed = isNarrowed;
    }

    /// <summary>The USR that they are the readings of.</summary>
    public Usr Usr { get; }

    /// <summary>Their exact number. <see cref="GetCount"/> can be cancelled.</summary>
    public BigInteger Count => GetCount();

    /// <summary>The reading with this number, counted from 0, found without walking there.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such reading.</exception>
    public Reading this[BigInteger index] =>
        (index.Sign < 0 ? null : Choose(new() { Skip = index, Limit = 1 }).FirstOrDefault())
        ?? throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>Their exact number. For a net that is not reduced, this builds no chart.</summary>
    public BigInteger GetCount(CancellationToken cancellationToken = default) =>
        Use(static chart => chart.Count, cancellationToken).Value;

    /// <summary>Whether there is a reading, which is quicker to tell than their number.</summary>
    public bool IsSolvable(CancellationToken cancellationToken = default) =>
        Use(static chart => !chart.IsEmpty, cancellationToken);

    /// <summary>
    /// The size of the whole chart: the number of splits of sets with two or more fragments. For a net that is not
    /// reduced, this counts splits and keeps none. Any other chart is built.
    /// </summary>
    public long BuildChart(CancellationToken cancellationToken = default) =>
        Use(static chart => chart.CountSplits(), cancellationToken);

    /// <summary>
    /// One reading of every class of equivalent ones, found without a chart. Equivalences that do not fall into groups,
    /// and graphs that no grammar writes, use a reduced chart, which now and then keeps two of a class. It takes the
    /// place of any equivalences applied before.
    /// </summary>
    public Readings Eliminate(Equivalences equivalences) => new(Usr, plain, equivalences, rules, isNarrowed);

    /// <summary>
    /// The readings that no rule rewrites into another. It takes the place of any rules applied before.
    /// </summary>
    public Readings Weakest(RewriteRules rules) => new(Usr, plain, equivalences, rules, isNarrowed);

    /// <summary>The readings in which one fragment stands above another. Reductions then apply among these.</summary>
    /// <param name="upper">The name of a node of the upper fragment.</param>
    /// <param name="lower">The name of a node of the lower fragment.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="UtoolException">There is no such node.</exception>
    public Readings Outscoping(string upper, string lower, CancellationToken cancellationToken = default)
    {
        using var scope = plain.Budget.Lock.Enter(cancellationToken);
        var narrowed = Narrowing.Outscoping(plain, Usr.NodeNamed(upper), Usr.NodeNamed(lower));
        return new(Usr, narrowed, equivalences, rules, isNarrowed: true);
    }

    /// <summary>
    /// The readings that do not use one split. Reductions then apply among these. This builds the whole chart.
    /// </summary>
    /// <param name="key">The split's <see cref="ChartStep.GetKey"/>.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    public Readings Without(string key, CancellationToken cancellationToken = default) =>
        Where(SplitKey.AllBut(key), cancellationToken);

    /// <summary>The start of the chart. What lies below it is built only as far as it is walked.</summary>
    public ChartEntry GetChart(CancellationToken cancellationToken = default) =>
        new(this, Use(static chart => chart.Start, cancellationToken));

    /// <summary>Builds the whole chart, and writes it for people, as <c>--dump-chart</c> does.</summary>
    public void WriteChart(TextWriter output, CancellationToken cancellationToken = default) =>
        Use(chart => new ChartDump(Usr.Skeleton, chart).WriteTo(output), cancellationToken);

    /// <summary>Some of the readings: a page, a sample, or those closest to surface order.</summary>
    public IEnumerable<Reading> Choose(Selection selection, CancellationToken cancellationToken = default) =>
        new ReadingLister(this, selection, cancellationToken).List().Select(reading => reading.Copy());

    /// <summary>
    /// All readings by the sum of their splits' weights, lightest first. They are found one at a time.
    /// </summary>
    /// <param name="weight">Any finite weight, called once for each split of the chart.</param>
    /// <param name="cancellationToken">Cancels the listing.</param>
    public IEnumerable<Reading> Rank(Func<ChartSplit, double> weight, CancellationToken cancellationToken = default) =>
        new ReadingLister(this, Selection.All, cancellationToken)
            .Ranked(split => weight(new(split, plain.Fragments)))
            .Select(reading => reading.Copy());

    /// <summary>
    /// Streams readings as <c>utool solve</c> does, without allocating for each, and returns their number.
    /// </summary>
    /// <param name="output">Takes UTF-8 text.</param>
    /// <param name="codec">The output codec's name.</param>
    /// <param name="codecOptions">Its options, as <c>K=V,K=V</c>.</param>
    /// <param name="selection">All, by default.</param>
    /// <param name="cancellationToken">Cancels the writing.</param>
    public long WriteTo(
        Stream output,
        string codec,
        string? codecOptions = null,
        Selection? selection = null,
        CancellationToken cancellationToken = default) =>
        new OutputFormat(Usr.Options.Codecs.Output(codec), codecOptions).WriteList(
            this, selection ?? Selection.All, output, null, cancellationToken);

    /// <summary>Says why there is no reading, or which scopes are fixed and which are open.</summary>
    public Explanation Explain(CancellationToken cancellationToken = default) =>
        Use(chart => Explanation.Of(Usr, chart, plain, equivalences, isNarrowed), cancellationToken);

    /// <inheritdoc/>
    public IEnumerator<Reading> GetEnumerator() => Choose(Selection.All).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>The readings that use only such splits of the unreduced chart. This builds the whole chart.</summary>
    internal Readings Where(Func<Split, bool> keeps, CancellationToken token)
    {
        using var scope = plain.Budget.Lock.Enter(token);
        return new(Usr, new RestrictedChart(plain.Merged, keeps), equivalences, rules, isNarrowed: true);
    }

    /// <summary>Runs a function on the chart, with its lock held.</summary>
    internal T Use<T>(Func<Chart, T> function, CancellationToken token)
    {
        using var scope = plain.Budget.Lock.Enter(token);
        return function(
            chart ??=
                equivalences is null && rules is null
                    ? plain
                    : Reducer.Reduce(plain, new(Usr.Skeleton, Usr.Mrs), equivalences, rules));
    }
}
