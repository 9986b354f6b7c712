using System.Globalization;
using Utool.Logic.Tables;
using Utool.Mrs.Words;

namespace Utool.Logic.Analysis;

/// <summary>Works out numbers such as "two hundred five": plus(times(card("2"), card("100")), card("5")).</summary>
internal static class Numerals
{
    private const long Largest = 1_000_000_000_000;

    /// <summary>Null unless it is a whole number from 1 up. Adds the predications that it is made of.</summary>
    public static long? ValueOf(Predication numeral, MrsIndex index, List<Predication> parts)
    {
        parts.Add(numeral);
        var meaning = index.MeaningOf(numeral);
        long? value = null;
        if (meaning == Meaning.Numeral && !index.HasChildren(numeral))
        {
            value = Parse(Lemmas.ConstantOf(numeral) ?? "");
        }
        else if (meaning is Meaning.Sum or Meaning.Product && index.Skeleton.ChildArguments(numeral) is [var one, var other])
        {
            if (ValueAt(one, index, parts) is not { } left || ValueAt(other, index, parts) is not { } right) return null;
            value = meaning == Meaning.Sum ? left + right : (long)Int128.Min((Int128)left * right, long.MaxValue);
        }
        return value is > 0 and <= Largest ? value : null;
    }

    private static long? ValueAt(Argument label, MrsIndex index, List<Predication> parts) =>
        index.At(label.Variable!).ToList() is [var only] ? ValueOf(only, index, parts) : null;

    /// <summary>Commas must part thousands, since "2,5" is a fraction.</summary>
    private static long? Parse(string digits)
    {
        string[] groups = digits.Split(',');
        if (groups.Skip(1).Any(group => group.Length != 3)) return null;
        bool isNumber = long.TryParse(
            string.Concat(groups), NumberStyles.None, CultureInfo.InvariantCulture, out long value);
        return isNumber ? value : null;
    }
}
