using Utool.Text;

namespace Utool;

/// <summary>An equivalence file: which quantifiers can change places without changing the meaning.</summary>
public sealed class Equivalences
{
    private Equivalences(XmlTree root)
    {
        Rules = [.. root.Children.Select(ReadRule)];
        Unless = (root["unlessModifiedBy"] ?? "").Split([' ', '\t', '\r', '\n', ','], StringSplitOptions.RemoveEmptyEntries);
    }

    internal IReadOnlyList<Rule> Rules { get; }

    /// <summary>The predicates that take the quantifier which they modify out of the rules.</summary>
    internal IReadOnlyList<string> Unless { get; }

    internal IEnumerable<string> Labels =>
        Rules.SelectMany(rule => rule.Left.Concat(rule.Right ?? [])).Select(slot => slot.Label);

    /// <summary>Reads a file, or a bundled one given as <c>ex:NAME</c>.</summary>
    public static Equivalences Load(string path) => InputFile.LoadRules(path, Parse);

    /// <summary>Reads the text of an equivalence file.</summary>
    /// <exception cref="UtoolException">It does not parse: <see cref="ErrorCodes.BadRules"/>.</exception>
    public static Equivalences Parse(string text)
    {
        try
        {
            return new(XmlTree.Parse(text).Expect("equivalences"));
        }
        catch (UtoolException error)
        {
            throw error.WithCode(ErrorCodes.BadRules);
        }
    }

    private static Rule ReadRule(XmlTree element)
    {
        element.Expect("equivalencegroup", "equivalencepartners", "permutesWithEverything");
        Slot[] members = [.. element.Children.Select(child => ReadSlot(child.Expect("quantifier")))];
        return element.Is("equivalencegroup") ? new(members, members)
            : new([ReadSlot(element)], element.Is("equivalencepartners") ? members : null);
    }

    private static Slot ReadSlot(XmlTree element) => new(
        element.Required("label").Trim(),
        int.TryParse(element.Required("hole"), out int hole) && hole >= 0
            ? hole
            : throw element.Error($"hole must be a number from 0, not '{element.Required("hole")}'"));

    /// <summary>The holes below one child of the roots with this label.</summary>
    internal readonly record struct Slot(string Label, int Child);

    /// <summary>
    /// Each slot on the left permutes with each on the right, or with every hole if there is no right.
    /// </summary>
    internal sealed record Rule(Slot[] Left, Slot[]? Right);
}
