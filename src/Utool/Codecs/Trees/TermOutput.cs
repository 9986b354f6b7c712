using Utool.Text;

namespace Utool.Codecs.Trees;

/// <summary>Writes readings as Oz or Prolog terms.</summary>
internal sealed class TermOutput(string name, string extension, Func<string, string> atom, string separator)
    : OutputCodec(name, [extension])
{
    public static TermOutput Oz => new("term-oz", ".t.oz", Escaping.OzAtom, " ");

    public static TermOutput Prolog => new("term-prolog", ".t.pl", Escaping.PrologAtom, ",");

    public override Framing Framing => new() { Open = "[", Separator = separator + "\n", Close = "]" };

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options)
    {
        var graph = usr.Skeleton;
        return new TreeWriter(graph, node =>
            TreeWriter.Term(atom(graph.LabelOf(node)!), graph.ChildrenOf(node).Length, separator));
    }
}
