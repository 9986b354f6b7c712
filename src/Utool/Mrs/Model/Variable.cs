namespace Utool.Mrs.Model;

internal readonly record struct Property(string Name, string Value);

/// <summary>A handle (h), an individual (x), or a variable of a sort that does not affect scope.</summary>
internal sealed class Variable(int id, string name)
{
    public int Id => id;

    public string Name => name;

    /// <summary>The name without its number.</summary>
    public string Sort => name.AsSpan().TrimEnd("0123456789").ToString();

    /// <summary>By its sort, or because it is used as one.</summary>
    public bool IsHandle { get; set; } = HasSort(name, 'h');

    public bool IsIndividual => !IsHandle && HasSort(name, 'x');

    public Property[] Properties { get; set; } = [];

    public override string ToString() => name;

    private static bool HasSort(string name, char sort) =>
        name.Length > 0 && name[0] == sort && (name.Length == 1 || !char.IsLetter(name[1]));
}
