namespace Utool.Mrs.Words;

/// <summary>Finds the words that bear on a quantifier from its noun's label, as all of "at most three owls" do.</summary>
internal static class Modifiers
{
    /// <summary>The quantifiers for which a word is the noun, modifies the noun, or modifies such a modifier.</summary>
    public static IEnumerable<Predication> QuantifiersWith(MrsStructure mrs, Func<Predication, bool> isWord)
    {
        var others = mrs.Predications.Where(predication => !predication.IsQuantifier).ToList();
        var words = others.Where(isWord).ToList();
        if (words.Count == 0) return [];

        var introducers = others.ToLookup(predication => (predication.Label, predication["ARG0"]));
        IEnumerable<Predication> WithHosts(Predication modifier) =>
            introducers[(modifier.Label, modifier["ARG1"])].Append(modifier);
        var described = words.SelectMany(WithHosts).SelectMany(WithHosts).Select(noun => noun["ARG0"]).ToHashSet();
        return mrs.Predications.Where(quantifier => quantifier.BoundVariable is { } x && described.Contains(x));
    }
}
