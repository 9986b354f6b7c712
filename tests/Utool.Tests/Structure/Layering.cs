using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;

namespace Utool.Tests;

/// <summary>
/// Finds where the library's code uses a later layer than its own. A type's layer is that of its folder.
/// <para>
/// The front door is exempt: the types at the top of src/Utool, and public members of public types. But to call it is
/// to use all that it uses. So Drawing may ask for <c>Usr.Graph</c>, and may not call <c>Usr.Load</c>.
/// </para>
/// </summary>
/// <param name="layers">The folders of each layer, from the first.</param>
internal sealed class Layering(string[][] layers)
{
    private const string Top = "Utool";
    private const int NoLayer = -1;

    private static readonly ILookup<string, Declaration> Declarations =
        Declaration.In(Top).ToLookup(type => type.FullName);

    private static readonly Lazy<IType[]> Types = new(() =>
    {
        var architecture = new ArchLoader().LoadAssembly(typeof(Usr).Assembly).Build();
        return [.. architecture.Types.Where(type => DeclarationOf(type) is not null)];
    });

    public SortedSet<string> Violations()
    {
        var violations = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var type in Types.Value.Where(type => LayerOf(type) != NoLayer))
        {
            var ofDoors = type.Members.Where(IsFrontDoor).SelectMany(member => member.MemberDependencies).ToHashSet();
            foreach (var dependency in type.Dependencies.Where(dependency => !ofDoors.Contains(dependency)))
            {
                if (LaterThan(LayerOf(type), dependency, []) is { } way) violations.Add($"{type.FullName} uses {way}");
            }
        }
        violations.UnionWith(LateImports());
        return violations;
    }

    /// <summary>That of the outermost type. Null for types of other libraries and of the compiler.</summary>
    private static Declaration? DeclarationOf(IType type) =>
        Declarations[type.FullName.Split('+', '/', '`', '[', '&')[0]].FirstOrDefault();

    private static bool IsFrontDoor(IMember member) => DeclarationOf(member.DeclaringType) is { } type
        && (type.Folder == Top || (type.IsPublic && member.Visibility == Visibility.Public));

    private int LayerOf(IType type) => LayerOf(DeclarationOf(type)?.Folder);

    private int LayerOf(string? space) =>
        space?.Split('.') is [Top, var folder, ..] ? Array.FindIndex(layers, layer => layer.Contains(folder)) : NoLayer;

    /// <summary>The use of a constant leaves no trace in the assembly, but its namespace is imported.</summary>
    private IEnumerable<string> LateImports() =>
        from type in Declarations.SelectMany(parts => parts)
        where type.Namespace != Top && LayerOf(type.Folder) != NoLayer
        from import in type.Imports
        where LayerOf(import) > LayerOf(type.Folder)
        select $"{type.FullName} imports {import}";

    /// <summary>The way from a dependency through the front door to a type of a later layer, if there is one.</summary>
    private string? LaterThan(int layer, ITypeDependency dependency, HashSet<IMember> passed)
    {
        var used = dependency.TargetGenericArguments.Select(argument => argument.Type).Prepend(dependency.Target);
        if (used.FirstOrDefault(type => LayerOf(type) > layer) is { } later) return later.FullName;
        if (dependency is not IMemberMemberDependency { TargetMember: var member }) return null;
        if (!IsFrontDoor(member) || !passed.Add(member)) return null;
        string? rest = member.MemberDependencies
            .Select(next => LaterThan(layer, next, passed))
            .FirstOrDefault(way => way is not null);
        return rest is null ? null : $"{member.DeclaringType.Name}.{member.Name.Split('(')[0]}, which uses {rest}";
    }
}
