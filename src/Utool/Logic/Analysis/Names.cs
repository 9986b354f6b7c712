using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using Utool.Mrs.Words;

namespace Utool.Logic.Analysis;

/// <summary>The constants that names and pronouns stand for.</summary>
internal static class Names
{
    private static readonly string[] Agreement = ["PERS", "PER", "PERNUM", "PN", "NUM", "GEND", "GENDER"];

    /// <summary>
    /// A name with all that may be a part of it, so that "Ida Moss" is not "Bo Moss", nor "upper Elm" "lower Elm".
    /// A clause with a tense only says more of its bearer.
    /// </summary>
    public static Term OfName(Predication head, MrsIndex index)
    {
        List<Predication> parts = [head];
        for (int i = 0; i < parts.Count; i++)
        {
            var modifiers = index.ModifiersOf(parts[i]).Where(modifier => !HasTense(modifier, index.Table));
            var arguments = MrsIndex.Extrinsic(parts[i]).Select(index.HeadOf).OfType<Predication>();
            parts.AddRange([.. modifiers.Concat(arguments).Except(parts)]);
        }
        return Term.Function("name:" + Symbols.WordsOf(parts));
    }

    /// <summary>
    /// "I" and "you" are each one thing. Nothing says what "she" refers to, so two in one sentence may differ, and
    /// are numbered.
    /// </summary>
    public static Term OfPronoun(Predication pronoun, MrsIndex index)
    {
        string features = FeaturesOf(pronoun);
        if (features is ['1' or '2', ..]) return Term.Function($"pronoun:{features}");
        int before = index.Predications
            .TakeWhile(other => other != pronoun)
            .Count(other => index.MeaningOf(other) == Meaning.Pronoun && FeaturesOf(other) == features);
        return Term.Function($"pronoun:{features}:{before + 1}");
    }

    private static bool HasTense(Predication predication, LogicTable table) =>
        predication["ARG0"]?.ValueOf("TENSE") is { } tense && table.IsTense(tense);

    private static string FeaturesOf(Predication pronoun)
    {
        var values = Agreement.Select(name => MrsIndex.Intrinsic(pronoun)?.ValueOf(name)).OfType<string>();
        return Symbols.Escape(string.Join(' ', values.Append(Symbols.Normalise(pronoun.Predicate))));
    }
}
