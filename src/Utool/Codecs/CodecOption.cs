namespace Utool;

/// <summary>An option of a codec.</summary>
/// <param name="name">The key in <c>K=V</c>.</param>
/// <param name="byDefault">The value that holds unless another is given.</param>
/// <param name="others">The other values.</param>
public sealed class CodecOption(string name, string byDefault, params string[] others)
{
    /// <summary>The key in <c>K=V</c>.</summary>
    public string Name => name;

    /// <summary>All values, the default first. For a file there is only the default, which is empty.</summary>
    public IReadOnlyList<string> Values { get; } = [byDefault, .. others];

    /// <summary>Whether its value is any path. The server refuses such options.</summary>
    public bool IsFile { get; private init; }

    /// <summary>An option of an output codec that names a file, for <see cref="CodecOutput.ReadFile"/>.</summary>
    public static CodecOption File(string name) => new(name, "") { IsFile = true };

    /// <inheritdoc/>
    public override string ToString() => IsFile ? $"{Name}=FILE" : $"{Name}={string.Join('|', Values)}";

    /// <summary>The value as the codec spells it, or null if it is none of this option's.</summary>
    internal string? Accept(string given)
    {
        if (IsFile) return given.Length > 0 ? given : null;
        return Values.FirstOrDefault(value => value.Equals(given, StringComparison.OrdinalIgnoreCase));
    }
}
