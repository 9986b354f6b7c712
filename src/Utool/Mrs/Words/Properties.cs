namespace Utool.Mrs.Words;

internal static class Properties
{
    /// <summary>A property's value in lower case, or null. NUM also finds the Grammar Matrix's PNG.NUM.</summary>
    public static string? ValueOf(this Variable variable, string name)
    {
        foreach (var property in variable.Properties)
        {
            var lastPart = property.Name.AsSpan(property.Name.LastIndexOf('.') + 1);
            if (lastPart.Equals(name, StringComparison.OrdinalIgnoreCase)) return property.Value.ToLowerInvariant();
        }
        return null;
    }
}
