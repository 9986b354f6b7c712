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
            var modifiers = index.ModifiersOf(parts[i]).Where(modifier => index.Table.TenseOf(modifier) is null);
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
        if (IsSpeakerOrHearer(pronoun)) return Term.Function($"pronoun:{features}");
        int before = index.Before(pronoun)
            .Count(other => index.MeaningOf(other) == Meaning.Pronoun && FeaturesOf(other) == features);
        return Term.Function($"pronoun:{features}:{before + 1}");
    }

    /// <summary>
    /// The noun phrases that a pronoun may depend on. As a constant, the "itself" of "every owl sees itself" would be
    /// one thing that all owls see.
    /// </summary>
    public static Variable[] AntecedentsOf(Predication pronoun, MrsIndex index)
    {
        if (IsSpeakerOrHearer(pronoun)) return [];
        bool isSingular = MrsIndex.Intrinsic(pronoun)?.ValueOf("NUM") == "sg";
        var earlier = index.Before(pronoun)
            .Where(noun => noun.BoundVariable is null && index.MeaningOf(noun) != Meaning.Pronoun)
            .Select(MrsIndex.Intrinsic)
            .OfType<Variable>()
            .Where(variable => index.QuantifierOf(variable) is not null);
        return [.. earlier.Where(variable => !isSingular || variable.ValueOf("NUM") != "pl").Distinct()];
    }

    private static bool IsSpeakerOrHearer(Predication pronoun) => FeaturesOf(pronoun) is ['1' or '2', ..];

    private static string FeaturesOf(Predication pronoun)
    {
        var values = Agreement.Select(name => MrsIndex.Intrinsic(pronoun)?.ValueOf(name)).OfType<string>();
        return Symbols.Escape(string.Join(' ', values.Append(Symbols.Normalise(pronoun.Predicate))));
    }
}
