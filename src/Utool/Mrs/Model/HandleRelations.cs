using System.Text;

namespace Utool.Mrs.Model;

/// <summary>The relations that a handle constraint may have.</summary>
internal static class HandleRelations
{
    /// <summary>For error messages.</summary>
    public const string Choices = "qeq, geq, lheq or outscopes";

    /// <summary>The name in small letters, or null if there is no such relation.</summary>
    public static string? Named(ReadOnlySpan<byte> name)
    {
        foreach (string relation in (ReadOnlySpan<string>)["qeq", "geq", "lheq", "outscopes"])
        {
            if (Ascii.EqualsIgnoreCase(name, relation)) return relation;
        }
        return null;
    }

    public static string? Named(string name) => Named(Encoding.UTF8.GetBytes(name));
}
