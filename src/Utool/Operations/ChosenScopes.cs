using Utool.Codecs.Mrs;
using Utool.Solving;

namespace Utool.Operations;

/// <summary>
/// Puts choices of "A outscopes B" into a USR, so that the file written from it has only the chosen readings. An MRS
/// gets <c>hA outscopes hB</c> in its HCONS, and a graph a dominance edge.
/// </summary>
internal static class ChosenScopes
{
    /// <summary>A USR that serves only to be converted with this format.</summary>
    /// <exception cref="UtoolException">A choice names no node, or the format cannot write the USR.</exception>
    public static Usr Apply(Usr usr, IReadOnlyList<ScopePair> choices, OutputFormat format, CancellationToken token)
    {
        if (choices.Count == 0) return usr;
        // What the format refuses without the choices, it must refuse with them.
        format.Convert(usr, null, token);
        var chosen = format.CreateWriter(usr, null, token) is ResolvedMrsWriter
            ? WithConstraints(usr, choices, token)
            : WithEdges(usr, choices, token);
        return usr.Codec is null ? chosen : chosen.ReadWith(usr.Codec, usr.Options);
    }

    private static Usr WithConstraints(Usr usr, IReadOnlyList<ScopePair> choices, CancellationToken token)
    {
        var skeleton = usr.Mrs!;
        Variable Label(string node) => skeleton.HandleOf(RootOf(usr, node));
        var added = choices.Select(pair => new HandleConstraint(Label(pair.First), "outscopes", Label(pair.Second)));
        var mrs = skeleton.Mrs with { HandleConstraints = [.. skeleton.Mrs.HandleConstraints, .. added] };
        var input = new CodecInput(default, usr.Codec!.ParseOptions(null), usr.Options, token);
        return MrsToUsr.Translate(mrs, input, isClassic: false);
    }

    private static Usr WithEdges(Usr usr, IReadOnlyList<ScopePair> choices, CancellationToken token)
    {
        var graph = usr.Graph;
        var added = choices.Select(pair => EdgeFor(usr, pair, token));
        var extended = graph.WithEdges([.. graph.DominanceEdges.ToArray().Union(added)]);
        return new(new GraphScoping(extended), usr.Mrs, usr.Warnings);
    }

    /// <summary>
    /// In a net, the lower fragment can be in only one hole of the upper. Any reading with the choice shows which, and
    /// an edge from there leaves the net a net. Other edges start at the root.
    /// </summary>
    private static DominanceEdge EdgeFor(Usr usr, ScopePair pair, CancellationToken token)
    {
        var fromRoot = new DominanceEdge(RootOf(usr, pair.First), RootOf(usr, pair.Second));
        if (!usr.Graph.IsNet) return fromRoot;
        var narrowed = usr.Solve(general: true, token).Outscoping(pair.First, pair.Second, token);
        if (narrowed.Choose(new() { Limit = 1 }, token).FirstOrDefault() is not { } reading) return fromRoot;

        var fragments = usr.Skeleton.Fragments!;
        int hole = reading.Sites[fragments.FragmentOf(fromRoot.To)];
        while (hole >= 0 && fragments.FragmentOf(hole) != fragments.FragmentOf(fromRoot.From))
        {
            hole = reading.Sites[fragments.FragmentOf(hole)];
        }
        return hole < 0 ? fromRoot : fromRoot with { From = hole };
    }

    private static int RootOf(Usr usr, string name)
    {
        int node = usr.NodeNamed(name);
        return usr.Skeleton.Fragments is { } fragments ? fragments.Root(fragments.FragmentOf(node)) : node;
    }
}
