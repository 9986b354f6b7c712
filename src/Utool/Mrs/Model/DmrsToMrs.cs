using Utool.Basics;

namespace Utool.Mrs.Model;

/// <summary>
/// Makes the MRS of a DMRS. Nodes that /EQ links join share a label, each node but a quantifier has a variable of its
/// own as ARG0, and a link with a role is an argument: /H a hole with a qeq, /HEQ a label, and any other an ARG0.
/// </summary>
internal sealed class DmrsToMrs
{
    private readonly Dmrs dmrs;
    private readonly MrsBuilder mrs;
    private readonly DmrsLink? topLink;
    private readonly List<DmrsLink> links;
    private readonly DisjointSets scopes;
    private readonly Variable?[] labels;
    private readonly Variable?[] variables;

    // For a quantifier, the node whose variable it binds.
    private readonly int?[] binds;
    private readonly bool[] isBound;

    public DmrsToMrs(Dmrs dmrs)
    {
        this.dmrs = dmrs;
        mrs = new(dmrs.Source)
        {
            Span = dmrs.Span,
            Lnk = dmrs.Lnk,
            Surface = dmrs.Surface,
            Identifier = dmrs.Identifier,
        };
        // Older writers give the top as a link from node 0.
        bool IsTopLink(DmrsLink link) => link.From == "0" && dmrs.Find("0") is null;
        topLink = dmrs.Links.Find(IsTopLink);
        links = dmrs.Links.FindAll(link => !IsTopLink(link));
        int count = dmrs.Nodes.Count;
        scopes = new(count);
        labels = new Variable?[count];
        variables = new Variable?[count];
        binds = new int?[count];
        isBound = new bool[count];
    }

    public MrsStructure Convert()
    {
        foreach (var link in links)
        {
            int from = dmrs.NumberOf(link.From, link.Place.Start.Value);
            int to = Target(link);
            if (link.Post == "EQ") scopes.Join(from, to);
            if (link.Role != "RSTR") continue;
            binds[from] = to;
            isBound[to] = true;
        }
        BindNounsBehindModifiers();

        var top = mrs.Fresh("h");
        mrs.SetTop(top, dmrs.Top is null ? topLink?.Place.Start.Value : dmrs.TopOffset);
        if ((dmrs.Top ?? topLink?.To) is { } topId) AddQeq(top, dmrs.NumberOf(topId, mrs.TopOffset), topLink);
        if (dmrs.Index is not null) mrs.Index = VariableOf(dmrs.NumberOf(dmrs.Index, null));
        var outgoing = links.Where(link => link.Role is not null).ToLookup(link => link.From);
        foreach (var (number, node) in dmrs.Nodes.Index()) AddPredication(number, outgoing[node.Id]);
        return mrs.Build() with { IsFromDmrs = true };
    }

    /// <summary>
    /// RSTR names a label by any one of its nodes. If that node is no individual, as in "the 'uhu'" where it is the
    /// quoted word, the quantifier binds the one individual of that label that has no quantifier yet.
    /// </summary>
    private void BindNounsBehindModifiers()
    {
        var nodes = dmrs.Nodes;
        ILookup<int, int>? individualsByLabel = null;
        for (int quantifier = 0; quantifier < binds.Length; quantifier++)
        {
            if (binds[quantifier] is not { } target || nodes[target].Sort == "x") continue;
            individualsByLabel ??= Enumerable.Range(0, nodes.Count).Where(node => nodes[node].Sort == "x").ToLookup(scopes.Find);
            var unbound = individualsByLabel[scopes.Find(target)].Where(node => !isBound[node] && binds[node] is null);
            if (unbound.Take(2).ToArray() is not [var noun]) continue;
            binds[quantifier] = noun;
            isBound[noun] = true;
            isBound[target] = false;
        }
    }

    private void AddPredication(int number, IEnumerable<DmrsLink> outgoing)
    {
        var node = dmrs.Nodes[number];
        var label = LabelOf(number);
        List<Argument> arguments = [new("ARG0", VariableOf(number))];
        // Neural parsers repeat links.
        foreach (var link in outgoing.DistinctBy(link => (link.Role, link.Post, link.To)))
        {
            int offset = link.Place.Start.Value;
            if (MrsBuilder.HasRole(arguments, link.Role!))
                throw dmrs.Fault(offset, $"node {node.Id} has the role {link.Role} twice");
            arguments.Add(new(link.Role!, ValueOf(link)) { Offset = offset });
        }
        if (binds[number] is not null && !MrsBuilder.HasRole(arguments, "BODY"))
            arguments.Add(new("BODY", mrs.Fresh("h")));
        if (node.Constant is not null) arguments.Add(new("CARG", null, node.Constant));
        mrs.Predications.Add(new(node.Predicate, label, [.. arguments], node.Span, node.Surface)
        {
            NodeId = node.Id,
            Lnk = node.Lnk,
            Base = node.Base,
            Offset = node.Place.Start.Value,
            EndOffset = node.Place.End.Value,
        });
    }

    private Variable ValueOf(DmrsLink link)
    {
        if (link.Post == "HEQ") return LabelOf(Target(link));
        if (link.Post != "H") return VariableOf(Target(link));
        var hole = mrs.Fresh("h");
        AddQeq(hole, Target(link), link);
        return hole;
    }

    private void AddQeq(Variable hole, int node, DmrsLink? link) =>
        mrs.HandleConstraints.Add(new(hole, "qeq", LabelOf(node))
        {
            Offset = link?.Place.Start.Value,
            EndOffset = link?.Place.End.Value,
        });

    private int Target(DmrsLink link) => dmrs.NumberOf(link.To, link.Place.Start.Value);

    private Variable LabelOf(int node) => labels[scopes.Find(node)] ??= mrs.Fresh("h");

    private Variable VariableOf(int node)
    {
        node = binds[node] ?? node;
        if (variables[node] is { } known) return known;
        string? sort = dmrs.Nodes[node].Sort;
        if (sort is not ("e" or "i" or "p" or "u" or "x")) sort = isBound[node] ? "x" : "u";
        var variable = mrs.Fresh(sort);
        MrsBuilder.AddProperties(variable, [.. dmrs.Nodes[node].Properties]);
        return variables[node] = variable;
    }
}
