using System.Reflection;
using System.Runtime.CompilerServices;

namespace Utool.Tests;

/// <summary>The layers of docs/architecture.md.</summary>
public sealed class LayerTests
{
    /// <summary>The folders of src/Utool. Each may use its own row and those above it.</summary>
    private static readonly string[][] Layers =
    [
        ["Basics", "Text"],
        ["Graphs"],
        ["Solving"],
        ["Mrs", "Reduction"],
        ["Explaining", "Drawing", "Logic"],
        ["Codecs"],
        ["Operations"],
    ];

    public static TheoryData<string> Projects => ["Utool", "Utool.Server", "Utool.Workbench", "Utool.Cli"];

    [Fact]
    public void No_layer_uses_a_later_one() => AssertNone(new Layering(Layers).Violations());

    [Fact]
    public void Layers_in_a_wrong_order_are_caught_also_through_the_front_door()
    {
        var violations = new Layering([["Drawing"], ["Graphs", "Text"]]).Violations();
        Assert.Contains("Utool.Drawing.Layout uses Utool.DominanceGraph", violations);
        Assert.Contains("Utool.Drawing.SvgWriter imports Utool.Text", violations);
        Assert.Contains(violations, way => way.StartsWith("Utool.Drawing.Scene uses Reading.ToGraph, which uses"));
    }

    [Fact]
    public void Every_type_of_the_library_has_a_layer_or_is_its_front_door()
    {
        var declared = Declaration.In("Utool").ToList();
        var folders = declared.Select(type => type.Folder.Split('.').ElementAtOrDefault(1)).OfType<string>();
        Assert.Equal(Layers.SelectMany(layer => layer).Order(), folders.Distinct().Order());
        AssertNone(declared.Where(type => type is { Folder: "Utool", IsPublic: false }).Select(type => type.FullName));

        var compiled = typeof(Usr).Assembly.GetTypes()
            .Where(type => !type.IsNested && type.Namespace?.Split('.')[0] == "Utool")
            .Select(type => type.FullName!.Split('`')[0]);
        AssertNone(compiled.Except(declared.Select(type => type.FullName)));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Internal_types_have_their_folders_namespace_and_public_types_their_projects(string project)
    {
        var declared = Declaration.In(project).ToList();
        Assert.NotEmpty(declared);
        var misplaced = declared.Where(type => type.Namespace != (type.IsPublic ? project : type.Folder));
        AssertNone(misplaced.Select(type => $"{type.FullName} stands in {type.Folder}"));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void Only_tests_see_internals(string project)
    {
        var friends = Assembly.Load(project).GetCustomAttributes<InternalsVisibleToAttribute>();
        Assert.All(friends, friend => Assert.EndsWith(".Tests", friend.AssemblyName));
    }

    /// <summary>Lists all faults in full, where <c>Assert.Empty</c> would cut them short.</summary>
    private static void AssertNone(IEnumerable<string> faults) => Assert.False(faults.Any(), string.Join('\n', faults));
}
