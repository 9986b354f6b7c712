namespace Utool.Mrs.Repairs;

internal static class Predicates
{
    /// <summary>A predicate that a repair adds ends in <c>_rel</c> if those of the grammar do.</summary>
    public static string SpeltLike(string predicate, Predication model) =>
        Predication.WithoutRel(model.Predicate) == model.Predicate ? predicate : predicate + "_rel";
}
