using Utool.Drawing;

namespace Utool.Workbench.Tests;

public sealed class LayoutTests
{
    [Fact]
    public void Nothing_overlaps_in_graphs_of_any_class() => Seeded.Check(150, random =>
    {
        var graph = RandomGraphs.Any(random, random.Next(1, 12), general: random.Chance(0.5));
        var drawing = Draw(graph, random);
        AssertClear(graph, drawing);
        AssertTidy(graph, drawing);
    });

    [Fact]
    public void Nothing_overlaps_where_tree_edges_form_no_forest() => Seeded.Check(200, random =>
    {
        var builder = new GraphBuilder();
        int size = random.Next(1, 9);
        string Node() => $"n{random.Next(size + 2)}";
        for (int i = 0; i < size; i++)
        {
            builder.Label($"n{i}", "f", [.. Enumerable.Range(0, random.Next(3)).Select(_ => Node())]);
        }
        for (int i = random.Next(5); i > 0; i--) builder.Dominates(Node(), Node());
        var graph = builder.Build();
        AssertClear(graph, Draw(graph, random));
    });

    [Fact]
    public void Dominance_edges_point_down_in_solvable_graphs()
    {
        int solvable = 0;
        Seeded.Check(400, random =>
        {
            var graph = random.Chance(0.3)
                ? RandomGraphs.Net(random, random.Next(1, 20))
                : RandomGraphs.Any(random, random.Next(2, 9));
            if (!new Usr(graph).Solve(general: true).IsSolvable()) return;
            solvable++;
            var drawing = Draw(graph, random);
            AssertClear(graph, drawing);
            AssertDownwards(drawing);
        });
        Assert.True(solvable > 150, $"only {solvable} graphs were solvable");
    }

    [Fact]
    public void Edges_into_inner_nodes_point_down_in_solvable_graphs()
    {
        int solvable = 0;
        Seeded.Check(400, random =>
        {
            var graph = RandomGraphs.Any(random, random.Next(2, 7), general: true);
            var (edges, fragments) = (graph.DominanceEdges.ToArray(), graph.Fragments!);
            // A node can be at or below itself, and a root and a hole can each be at or below the other.
            if (edges.Any(edge => edge.From == edge.To || (fragments.IsRoot(edge.From) && graph.IsHole(edge.To))))
                return;
            if (!new Usr(graph).Solve(general: true).IsSolvable()) return;
            solvable++;
            var nodes = Draw(graph, random).Nodes;
            Assert.All(edges, edge => Assert.True(nodes[edge.From].Bottom < nodes[edge.To].Top));
        });
        Assert.True(solvable > 50, $"only {solvable} graphs were solvable");
    }

    [Fact]
    public void Solved_forms_are_trees_without_crossings() => Seeded.Check(40, random =>
    {
        var reading = new Usr(RandomGraphs.Net(random, random.Next(1, 9))).Solve()
            .Choose(new() { Sample = 1, Seed = 1 }).Single();
        var graph = random.Chance(0.5) ? reading.ToGraph() : Scene.Plugged(reading.ToGraph());
        var drawing = Draw(graph, random);
        Assert.Equal(graph.NodeCount - 1, drawing.Edges.Count);
        AssertClear(graph, drawing);
        AssertTidy(graph, drawing);
        AssertDownwards(drawing);
        Assert.Equal(0, Geometry.Crossings(drawing));
    });

    [Theory]
    [InlineData("chain3.clls")]
    [InlineData("every-dog.mrs")]
    [InlineData("researcher.mrs")]
    [InlineData("holesemantics-14.hs.pl")]
    [InlineData("negation.mrs")]
    public void Small_examples_have_no_crossings(string example) =>
        Assert.Equal(0, Geometry.Crossings(Draw(Usr.Load("ex:" + example).Graph)));

    [Fact]
    public void A_chain_is_a_zigzag_of_two_layers() =>
        Assert.Equal(2, Draw(Usr.Parse("12", new() { Codec = "chain" }).Graph)
            .Fragments.DistinctBy(frame => frame.Top).Count());

    [Fact]
    public void A_long_sentence_has_few_crossings_and_fits_a_large_screen()
    {
        var graph = Usr.Load("ex:long.mrs").Graph;
        var drawing = Draw(graph);
        AssertClear(graph, drawing);
        Assert.InRange(Geometry.Crossings(drawing), 0, 3);
        Assert.InRange(drawing.Bounds.Width, 1, 2560);
        Assert.InRange(drawing.Bounds.Height, 1, 1440);
    }

    [Fact]
    public void Deep_graphs_need_no_deep_stack()
    {
        var builder = new GraphBuilder();
        for (int i = 0; i < 4000; i++) builder.Label($"f{i}", "f", $"h{i}").Dominates($"h{i}", $"f{i + 1}");
        AssertDownwards(Draw(builder.Label("f4000", "a").Build()));
        AssertDownwards(Draw(builder.Dominates("h0", "f4000").Build()));
    }

    private static Diagram Draw(DominanceGraph graph, Random? random = null)
    {
        var shown = random?.Pick(Enum.GetValues<NodeText>()) ?? NodeText.Labels;
        string? Label(int node) => graph.LabelOf(node) is { } label
            ? label + random?.Pick("", "", "_long_n_1", "&_second_a_1&_third_p")
            : null;
        return Layout.Of(graph, [.. Enumerable.Range(0, graph.NodeCount)
            .Select(node => Caption.Of(graph.NameOf(node), Label(node), shown))], default);
    }

    private static void AssertClear(DominanceGraph graph, Diagram drawing)
    {
        Assert.Equal(graph.DominanceEdges.Length + Enumerable.Range(0, graph.NodeCount)
            .Sum(node => graph.ChildrenOf(node).Length), drawing.Edges.Count);
        foreach (var boxes in new[] { drawing.Nodes, drawing.Fragments })
        {
            foreach (var (i, box) in boxes.Index())
            {
                Assert.DoesNotContain(boxes[..i], other => Geometry.Overlap(box, other));
            }
        }
        foreach (var (x, y) in drawing.Edges.SelectMany(Geometry.Trace))
        {
            if (Array.FindIndex(drawing.Nodes, box => Geometry.Overlap(box, new(x, y, 0, 0))) is >= 0 and var node)
            {
                Assert.Fail($"an edge runs through {graph.NameOf(node)}");
            }
        }
    }

    private static void AssertTidy(DominanceGraph graph, Diagram drawing)
    {
        foreach (var (node, box) in drawing.Nodes.Index())
        {
            var children = Array.ConvertAll(graph.ChildrenOf(node).ToArray(), child => drawing.Nodes[child]);
            Assert.All(children, child => Assert.True(child.Top > box.Bottom && child.Top == children[0].Top));
            Assert.Equal(children.OrderBy(child => child.Left), children);
        }
    }

    private static void AssertDownwards(Diagram drawing) => Assert.All(drawing.Edges, edge =>
    {
        Assert.True(drawing.Nodes[edge.From].Bottom < drawing.Nodes[edge.To].Top);
        Assert.Equal(edge.Path.OrderBy(bend => bend.Y), edge.Path);
    });
}
