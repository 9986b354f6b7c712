using System.Text;
using Utool.Mrs.Translation;

namespace Utool.Codecs.Trees;

/// <summary>How a formula is spelled.</summary>
/// <param name="Predicate">Spells a predicate, or a plain graph's label.</param>
/// <param name="Variable">Spells a variable's name.</param>
/// <param name="Constant">Spells a constant argument.</param>
/// <param name="And">Stands between predications with one label.</param>
internal sealed record FormulaNotation(
    Func<string, string> Predicate, Func<string, string> Variable, Func<string, string> Constant, string And)
{
    /// <summary>Whether a child is a formula, and not a leaf such as the X of Hole Semantics' <c>owl(X)</c>.</summary>
    public static bool IsScopal(Usr usr, int child) =>
        usr.Mrs is not null || usr.Skeleton.IsHole(child) || !usr.Skeleton.ChildrenOf(child).IsEmpty;

    /// <summary>The text before, between and after the children of a labelled node.</summary>
    public IReadOnlyList<string> Pieces(Usr usr, int node)
    {
        if (usr.Mrs is { } mrs) return Conjunction(mrs, node);
        return TreeWriter.Term(Predicate(usr.Skeleton.LabelOf(node)!), usr.Skeleton.ChildrenOf(node).Length, ", ");
    }

    /// <summary>By their roles, but a quantifier's restriction and body come last.</summary>
    private static IEnumerable<Argument> InOrder(Predication predication, List<Argument> children)
    {
        var shown = predication.Arguments
            .Where(argument => argument.Variable is null || argument.AffectsScope)
            .OrderBy(argument => argument.Role, StringComparer.Ordinal);
        return predication.IsQuantifier ? shown.Where(argument => !children.Contains(argument)).Concat(children) : shown;
    }

    private List<string> Conjunction(MrsSkeleton mrs, int node)
    {
        List<string> pieces = [];
        var text = new StringBuilder();
        foreach (var (i, predication) in mrs.PredicationsAt(node).Index())
        {
            text.Append(i > 0 ? And : "").Append(Predicate(Predication.WithoutRel(predication.Predicate))).Append('(');
            var children = mrs.ChildArguments(predication);
            foreach (var (j, argument) in InOrder(predication, children).Index())
            {
                text.Append(j > 0 ? ", " : "");
                if (children.Contains(argument))
                {
                    pieces.Add(text.ToString());
                    text.Clear();
                }
                else
                {
                    text.Append(argument.Variable is { } variable ? Variable(variable.Name) : Constant(argument.Constant!));
                }
            }
            text.Append(')');
        }
        return [.. pieces, text.ToString()];
    }
}
