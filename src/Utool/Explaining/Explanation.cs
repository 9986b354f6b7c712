using System.Numerics;
using Utool.Explaining;
using Utool.Reduction;
using Utool.Solving.Charts;

namespace Utool;

/// <summary>Two scope-bearing fragments, by the names of their roots.</summary>
/// <param name="First">
/// The one that outscopes the other; in an open pair, the one that comes first in the sentence.
/// </param>
/// <param name="Second">The other.</param>
public readonly record struct ScopePair(string First, string Second);

/// <summary>Why a USR has no reading, or else which of its scopes are fixed and which are open.</summary>
public sealed class Explanation
{
    private Explanation()
    {
    }

    /// <summary>The number of readings.</summary>
    public BigInteger Count { get; private init; }

    /// <summary>Why there is no reading, or null if there is one.</summary>
    public string? Problem { get; private init; }

    /// <summary>With no reading: constraints that conflict, and no longer do if any one is removed.</summary>
    public IReadOnlyList<Finding> Conflict { get; private init; } = [];

    /// <summary>Why those constraints are at odds, where that is not plain to see; otherwise null.</summary>
    public string? Cause { get; private init; }

    /// <summary>The fragments that have holes, in the order of the sentence.</summary>
    public IReadOnlyList<Finding> Scopers { get; private init; } = [];

    /// <summary>The pairs in which the first outscopes the second in every reading.</summary>
    public IReadOnlyList<ScopePair> Fixed { get; private init; } = [];

    /// <summary>
    /// The pairs whose relation differs between readings. In all other pairs, neither ever outscopes the other.
    /// </summary>
    public IReadOnlyList<ScopePair> Open { get; private init; } = [];

    /// <summary>Those directions of the open pairs that some reading has, the upper one first.</summary>
    public IReadOnlyList<ScopePair> Possible { get; private init; } = [];

    /// <summary>
    /// Under equivalences, the pairs that change their relation only by swaps that keep the meaning. They are neither
    /// fixed nor open. What stands between the two may matter, and the open pairs say so.
    /// </summary>
    public IReadOnlyList<ScopePair> Indifferent { get; private init; } = [];

    /// <summary>The error code that other commands give, if the USR is refused; otherwise 0.</summary>
    public int RefusalCode { get; private init; }

    /// <summary>What the text calls each of the scopers, by its node.</summary>
    internal Dictionary<string, string> Names { get; private init; } = [];

    /// <summary>The explanation for people, as <c>utool explain</c> prints it.</summary>
    public override string ToString() => ExplanationWriter.Text(this);

    /// <summary>The explanation for programs, as <c>utool explain --json</c> prints it.</summary>
    public string ToJson() => ExplanationWriter.Json(this);

    /// <summary>For a refusal that points at parts of the USR.</summary>
    internal static Explanation OfRefusal(UtoolException refusal) =>
        new() { Problem = refusal.Message, Conflict = refusal.Findings, RefusalCode = refusal.Code };

    /// <summary>Call this with the chart's lock held.</summary>
    internal static Explanation Of(Usr usr, Chart chart, Chart plain, Equivalences? equivalences, bool isNarrowed)
    {
        if (!chart.IsEmpty) return OfScopes(usr, chart, plain, equivalences);
        if (isNarrowed || chart != plain)
            return new() { Problem = "The choices and rules that were applied leave none of the readings" };
        var conflict = Conflicts.Find(usr, chart.Budget);
        return new() { Problem = conflict.Problem, Conflict = conflict.Parts, Cause = conflict.Cause };
    }

    private static Explanation OfScopes(Usr usr, Chart chart, Chart plain, Equivalences? equivalences)
    {
        var permutations = equivalences is null ? null : new Permutations(equivalences, new(usr.Skeleton, usr.Mrs));
        int[] order = usr.SurfaceOrder();
        chart.Budget.Derive().Charge(32L * order.Length * order.Length);
        var wording = new Wording(usr.Skeleton, usr.Mrs, order);
        Finding Scoper(int root) =>
            new("fragment", usr.Describe(root), usr.Skeleton.NameOf(root)) { Words = wording.OfFragmentAt(root) };
        Finding[] scopers = [.. order.Select(fragment => Scoper(chart.Fragments.Root(fragment)))];

        var pairs = new ScopePairs(chart, plain, permutations, order, Array.ConvertAll(scopers, scoper => scoper.Nodes[0]));
        return new()
        {
            Count = chart.Count.Value,
            Scopers = scopers,
            Names = scopers.ToDictionary(scoper => scoper.Nodes[0], scoper => NameOf(scoper, usr.Mrs?.Mrs)),
            Fixed = pairs.Fixed,
            Open = pairs.Open,
            Possible = pairs.Possible,
            Indifferent = pairs.Indifferent,
        };
    }

    /// <summary>Its words if the sentence is known, with the handle that other commands know it by.</summary>
    private static string NameOf(Finding scoper, MrsStructure? mrs)
    {
        if (mrs?.Sentence is null) return scoper.Text;
        return mrs.IsFromDmrs ? $"\"{scoper.Words}\"" : $"\"{scoper.Words}\" ({scoper.Nodes[0]})";
    }
}
