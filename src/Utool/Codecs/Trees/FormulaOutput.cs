using System.Text;
using Utool.Mrs.Model;
using Utool.Mrs.Translation;
using Utool.Text;

namespace Utool.Codecs.Trees;

/// <summary>Writes readings for people: <c>_every_q(x3, _dog_n_1(x3), _bark_v_1(e2, x3))</c>.</summary>
internal sealed class FormulaOutput() : OutputCodec("formula", [".formula"])
{
    public static TreeWriter CreateWriter(Usr usr)
    {
        var graph = usr.Skeleton;
        return new(graph, node =>
            usr.Mrs is { } mrs
                ? Conjunction(mrs, node)
                : TreeWriter.Term(Spell(graph.LabelOf(node)!), graph.ChildrenOf(node).Length, ", "));
    }

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => CreateWriter(usr);

    /// <summary>In quotes if it could be taken for structure.</summary>
    private static string Spell(string label) =>
        label.Length == 0 || label.Any(c => c is '(' or ')' or ',' or '"' || char.IsWhiteSpace(c))
            ? Escaping.Quote(label)
            : label;

    private static List<string> Conjunction(MrsSkeleton mrs, int node)
    {
        List<string> pieces = [];
        var text = new StringBuilder();
        foreach (var (i, predication) in mrs.PredicationsAt(node).Index())
        {
            text.Append(i > 0 ? " & " : "").Append(Spell(Predication.WithoutRel(predication.Predicate))).Append('(');
            var children = mrs.ChildArguments(predication);
            var shown = predication.Arguments.Where(argument => argument.Variable is null || argument.AffectsScope);
            var arguments = predication.IsQuantifier
                ? shown
                    .Where(argument => !children.Contains(argument))
                    .OrderBy(argument => argument.Role, StringComparer.Ordinal)
                    .Concat(children)
                : shown.OrderBy(argument => argument.Role, StringComparer.Ordinal);
            foreach (var (j, argument) in arguments.Index())
            {
                text.Append(j > 0 ? ", " : "");
                if (children.Contains(argument))
                {
                    pieces.Add(text.ToString());
                    text.Clear();
                }
                else
                {
                    text.Append(
                        argument.Variable is { } variable ? Spell(variable.Name) : Escaping.Quote(argument.Constant!));
                }
            }
            text.Append(')');
        }
        return [.. pieces, text.ToString()];
    }
}
