using System.Collections.Immutable;

namespace Utool;

/// <summary>A property of a variable, such as <c>TENSE: past</c>.</summary>
/// <param name="Name">In capitals.</param>
/// <param name="Value">As it was written.</param>
public readonly record struct VariableProperty(string Name, string Value);

/// <summary>
/// A handle (h), an individual (x), or a variable of a sort that does not affect scope. Within one MRS, each name is
/// one object.
/// </summary>
public sealed class Variable
{
    private readonly bool hasIndividualSort;

    internal Variable(int id, string name)
    {
        Id = id;
        Name = name;
        IsHandle = HasSort(name, 'h');
        hasIndividualSort = HasSort(name, 'x');
        if (name.Length <= "handle".Length) return;

        // A grammar without a variable property mapping gives the names of its types: handle1, ref-ind3.
        IsHandle |= name.StartsWith("handle", StringComparison.Ordinal);
        hasIndividualSort |= name.Contains("ref-ind", StringComparison.Ordinal);
    }

    /// <summary>In small letters, such as x3.</summary>
    public string Name { get; }

    /// <summary>The name without its number.</summary>
    public string Sort => Name.AsSpan().TrimEnd("0123456789").ToString();

    /// <summary>Whether it is a handle, by its sort or because it is used as one.</summary>
    public bool IsHandle { get; internal set; }

    /// <summary>Such as its number or tense, in the order of the input.</summary>
    public ImmutableArray<VariableProperty> Properties { get; internal set; } = [];

    /// <summary>Its index in <see cref="MrsStructure.Variables"/>.</summary>
    internal int Id { get; }

    internal bool IsIndividual => !IsHandle && hasIndividualSort;

    /// <inheritdoc/>
    public override string ToString() => Name;

    private static bool HasSort(string name, char sort) =>
        name.Length > 0 && name[0] == sort && (name.Length == 1 || !char.IsLetter(name[1]));
}
