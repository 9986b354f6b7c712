using Utool.Graphs;
using Utool.Solving;

namespace Utool.Mrs.Scoping;

/// <summary>
/// Scopes the MRSs that grammars really write as a union of nets, so that they are counted without a chart.
/// <para>
/// Call a fragment a floater if it has an open BODY, and an anchor if not. An MRS is regular if qeqs pair off
/// the other holes with the anchors. Then, by counting, dominance alone makes each qeq hold. What is left open
/// is through which hole a quantifier reaches each use of its variable, and where a quantifier stands whose
/// BODY need hold nothing. Once these are chosen every hole has an edge, and a solvable graph is a net.
/// </para>
/// </summary>
internal sealed class RegularScoping
{
    private const int None = -1, TopTree = -2;

    private readonly ScopeProblem problem;
    private readonly Fragments fragments;
    private readonly Place[] places;
    private readonly List<FragmentEdge> edges;
    private readonly List<FragmentEdge[][]> choices = [];

    private RegularScoping(ScopeProblem problem)
    {
        this.problem = problem;
        fragments = problem.Fragments;
        places = new Place[fragments.Count];
        places.AsSpan().Fill(new() { Body = None, Hole = None, Tree = None, Distance = int.MaxValue });
        edges = new(fragments.Count + 8);
    }

    /// <summary>The nets, or null if the MRS is not regular or has too many.</summary>
    public static List<FragmentGraph>? Nets(ScopeProblem problem, CancellationToken token)
    {
        var scoping = new RegularScoping(problem);
        if (!scoping.PairOff() || !scoping.FindTrees()) return null;
        scoping.MeasureDistances();
        if (!scoping.AddBindings()) return [];
        return NetCases.Find(new(problem.Fragments, [.. scoping.edges]), scoping.Choose, token);
    }

    private bool PairOff()
    {
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            foreach (int hole in fragments.Holes(fragment))
            {
                if (!problem.IsTransparent(hole)) continue;
                if (places[fragment].Body != None) return false;
                places[fragment].Body = hole;
            }
        }

        var paired = new bool[fragments.NodeCount];
        int top = problem.TopFragment;
        foreach (var qeq in problem.Qeqs)
        {
            ref var lower = ref places[qeq.To];
            if (qeq.From < 0)
            {
                if (top != None && top != qeq.To) return false;
                top = qeq.To;
            }
            else if (lower.Hole != qeq.Node)
            {
                if (lower.Body != None || lower.Hole != None || paired[qeq.Node] || problem.IsTransparent(qeq.Node))
                    return false;
                (lower.Hole, paired[qeq.Node]) = (qeq.Node, true);
                edges.Add(qeq);
            }
        }

        int unpaired = 0;
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            if (places[fragment] is not { Body: None, Hole: None }) continue;
            if (top != None && top != fragment) return false;
            unpaired++;
        }
        // The problem is balanced, so with one anchor left for the top, no hole is left either.
        return unpaired == 1;
    }

    /// <summary>
    /// Qeqs join the anchors into trees, one below the top and the others below floaters. False on a cycle.
    /// </summary>
    private bool FindTrees()
    {
        for (int fragment = 0; fragment < fragments.Count; fragment++)
        {
            int root = fragment, entry = None;
            for (int steps = 0; places[root] is { Tree: None, Hole: not None }; steps++)
            {
                if (steps == fragments.Count) return false;
                root = fragments.FragmentOf(entry = places[root].Hole);
            }
            if (places[root].Tree == None) places[root].Tree = places[root].Body == None ? TopTree : root;
            if (places[root].Hole != None) entry = places[root].Entry;
            for (int at = fragment; at != root; at = fragments.FragmentOf(places[at].Hole))
            {
                (places[at].Tree, places[at].Entry) = (places[root].Tree, entry);
            }
        }
        return true;
    }

    /// <summary>
    /// A floater's distance is the least number of bindings that lead from it, tree by tree, into the top's tree.
    /// </summary>
    private void MeasureDistances()
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach (var (from, _, to) in problem.Bindings)
            {
                int distance = Distance(to);
                if (places[from].Body == None || distance >= places[from].Distance - 1) continue;
                (places[from].Distance, changed) = (distance + 1, true);
            }
        }
    }

    private int Distance(int fragment) => places[fragment].Tree == TopTree ? 0 : places[places[fragment].Tree].Distance;

    /// <summary>False if one cannot hold.</summary>
    private bool AddBindings()
    {
        FragmentEdge last = new(None, None, None);
        foreach (var binding in problem.Bindings)
        {
            if (binding == last) continue;
            var (from, node, to) = last = binding;
            int body = places[from].Body;
            if (places[to].Tree == from)
            {
                if (!fragments.IsAtOrAbove(node, places[to].Entry)) return false;
            }
            else if (body != None && Distance(to) != int.MaxValue && Distance(to) <= places[from].Distance)
            {
                // Were the use in the restriction, it would pull the top's tree in after it, binding by binding.
                if (!fragments.IsAtOrAbove(node, body)) return false;
                AddOnce(new(from, body, to));
            }
            else
            {
                Demand(node, to);
            }
        }
        for (int fragment = 0; fragment < fragments.Count && problem.TopFragment != None; fragment++)
        {
            if (places[fragment].Body != None) Demand(fragments.Root(problem.TopFragment), fragment);
        }
        return true;
    }

    private void Demand(int node, int lower)
    {
        var alternatives = NetCases.Below(fragments, node, lower);
        if (alternatives.Length == 1) AddOnce(alternatives[0][0]);
        else choices.Add(alternatives);
    }

    /// <summary>A noun and its modifiers give the same edge several times, mostly close together.</summary>
    private void AddOnce(FragmentEdge edge)
    {
        for (int i = edges.Count - 1; i >= Math.Max(0, edges.Count - 16); i--)
        {
            if (edges[i] == edge) return;
        }
        edges.Add(edge);
    }

    private FragmentEdge[][]? Choose(FragmentGraph graph, int made)
    {
        if (made < choices.Count) return choices[made];
        for (int floater = 0; floater < fragments.Count; floater++)
        {
            bool empty = places[floater].Body != None;
            foreach (int edge in graph.Outgoing(floater)) empty &= graph.Edges[edge].Node != places[floater].Body;
            if (empty) return Positions(floater);
        }
        return null;
    }

    /// <summary>A floater stands between some anchor and the hole that is paired with it.</summary>
    private FragmentEdge[][] Positions(int floater)
    {
        var positions = new List<FragmentEdge[]>();
        for (int anchor = 0; anchor < fragments.Count; anchor++)
        {
            if (places[anchor].Body != None || anchor == problem.TopFragment) continue;
            var down = new FragmentEdge(floater, places[floater].Body, anchor);
            int hole = places[anchor].Hole;
            positions.Add(hole == None ? [down] : [down, new(fragments.FragmentOf(hole), hole, floater)]);
        }
        return [.. positions];
    }

    /// <summary>
    /// A floater's open BODY; an anchor's paired hole; the floater at the root of its tree, and that floater's
    /// hole above it; a floater's distance.
    /// </summary>
    private struct Place
    {
        public int Body, Hole, Tree, Entry, Distance;
    }
}
