using System.Runtime.InteropServices;
using System.Text;
using Utool.Text;

namespace Utool.Mrs.Model;

/// <summary>
/// Collects the parts of an MRS for all readers, so that one name is one variable in any letter case.
/// </summary>
internal sealed class MrsBuilder(SourceMap source)
{
    // Nearly every name is a letter and a small number. Those are looked up by number and share their strings.
    private const int SmallNumbers = 256;
    private static readonly string?[]?[] SharedNames = new string?[26][];

    private readonly List<Variable> variables = new(64);
    private Variable?[] byNumber = new Variable?[64];
    private Dictionary<string, Variable>? byName;

    public Variable? Top { get; private set; }

    public int? TopOffset { get; private set; }

    public Variable? Index { get; set; }

    public CharacterSpan? Span { get; set; }

    public Lnk? Lnk { get; set; }

    public string? Surface { get; set; }

    public string? Identifier { get; set; }

    public List<Predication> Predications { get; } = new(32);

    public List<HandleConstraint> HandleConstraints { get; } = [];

    public List<IndividualConstraint> IndividualConstraints { get; } = [];

    /// <summary>Whether a name is a sort and a number.</summary>
    public static bool IsVariableName(ReadOnlySpan<byte> name) =>
        name.Length > 1 && char.IsAsciiLetter((char)name[0]) && char.IsAsciiDigit((char)name[^1]);

    /// <summary>
    /// A role in capitals. The common ones are always the same string, which makes them quick to compare.
    /// </summary>
    public static string Role(ReadOnlySpan<byte> name) => name switch
    {
        [(byte)'L', (byte)'B', (byte)'L'] => "LBL",
        [(byte)'A', (byte)'R', (byte)'G', var digit and >= (byte)'0' and <= (byte)'3'] => digit switch
        {
            (byte)'0' => "ARG0",
            (byte)'1' => "ARG1",
            (byte)'2' => "ARG2",
            _ => "ARG3",
        },
        [(byte)'R', (byte)'S', (byte)'T', (byte)'R'] => "RSTR",
        [(byte)'B', (byte)'O', (byte)'D', (byte)'Y'] => "BODY",
        _ => Encoding.UTF8.GetString(name).ToUpperInvariant(),
    };

    public static bool HasRole(List<Argument> arguments, string role)
    {
        foreach (var argument in arguments)
        {
            if (argument.Role == role) return true;
        }
        return false;
    }

    /// <summary>
    /// Adds properties that the variable does not have yet. Writers differ in how often they repeat them.
    /// </summary>
    public static void AddProperties(Variable variable, VariableProperty[] properties)
    {
        var added = ImmutableCollectionsMarshal.AsImmutableArray(properties);
        variable.Properties = variable.Properties.IsEmpty || variable.Properties == added
            ? added
            : [.. variable.Properties.UnionBy(properties, property => property.Name)];
    }

    public void SetTop(Variable top, int? offset)
    {
        Top = top;
        TopOffset = offset;
    }

    public Variable Variable(string name) => Variable(Encoding.UTF8.GetBytes(name));

    public Variable Variable(ReadOnlySpan<byte> name)
    {
        int number = SmallNumber(name);
        if (number < 0) return Named(Encoding.UTF8.GetString(name).ToLowerInvariant());
        char letter = (char)(name[0] | 0x20);
        if (number >= byNumber.Length) Array.Resize(ref byNumber, Math.Max(2 * byNumber.Length, number + 1));
        if (byNumber[number] is { } known && known.Name[0] == letter) return known;
        string text = (SharedNames[letter - 'a'] ??= new string?[SmallNumbers])[number] ??= letter + number.ToString();
        return byNumber[number] is null ? byNumber[number] = Add(text) : Named(text);
    }

    public Variable Fresh(string sort) => Variable(sort + variables.Count);

    public MrsStructure Build()
    {
        Top?.IsHandle = true;
        foreach (var constraint in HandleConstraints) constraint.High.IsHandle = constraint.Low.IsHandle = true;
        return new()
        {
            Source = source,
            Top = Top,
            TopOffset = TopOffset,
            Index = Index,
            Span = Span,
            Lnk = Lnk,
            Surface = Surface,
            Identifier = Identifier,
            Predications = [.. Predications],
            HandleConstraints = [.. HandleConstraints],
            IndividualConstraints = [.. IndividualConstraints],
            Variables = [.. variables],
        };
    }

    private static int SmallNumber(ReadOnlySpan<byte> name)
    {
        if (name.Length is < 2 or > 4 || !char.IsAsciiLetter((char)name[0]) || (name[1] == '0' && name.Length > 2))
            return -1;
        int number = 0;
        foreach (byte digit in name[1..])
        {
            if (!char.IsAsciiDigit((char)digit)) return -1;
            number = 10 * number + digit - '0';
        }
        return number < SmallNumbers ? number : -1;
    }

    private Variable Named(string name) =>
        (byName ??= []).TryGetValue(name, out var known) ? known : byName[name] = Add(name);

    private Variable Add(string name)
    {
        var variable = new Variable(variables.Count, name);
        variables.Add(variable);
        return variable;
    }
}
