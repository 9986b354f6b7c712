using System.Runtime.InteropServices;
using Utool.Basics;

namespace Utool.Mrs.Translation;

/// <summary>An MRS's fragments: a node for each label and each handle argument, and no dominance edge yet.</summary>
internal sealed class MrsSkeleton
{
    private readonly int[] nodeOf;
    private readonly Variable[] handles;
    private readonly Holder[] holders;
    private readonly Adjacency predicationsAt;

    /// <param name="mrs">The MRS.</param>
    /// <param name="labelling">What node labels show.</param>
    /// <param name="unexpressed">Handle arguments that become no holes.</param>
    public MrsSkeleton(MrsStructure mrs, Labelling labelling, HashSet<Variable>? unexpressed = null)
    {
        Mrs = Given = mrs;
        Labelling = labelling;
        var predications = mrs.Predications;
        const int None = -1, Label = -2;
        nodeOf = new int[mrs.Variables.Length];
        nodeOf.AsSpan().Fill(None);
        foreach (var predication in predications) nodeOf[predication.Label.Id] = Label;

        var nodes = new List<Variable>(2 * predications.Length);
        var scopal = new List<Argument>();
        List<int> parents = new(predications.Length), arguments = new(predications.Length);
        var labelNodes = new int[predications.Length];
        holders = new Holder[nodeOf.Length];
        for (int i = 0; i < predications.Length; i++)
        {
            var predication = predications[i];
            if (nodeOf[predication.Label.Id] == Label) AddNode(predication.Label, nodes);
            labelNodes[i] = NodeOf(predication.Label);
            scopal.Clear();
            predication.AddScopalArguments(scopal);
            foreach (var (role, handle, _) in scopal)
            {
                // A conjunction may have one handle as both its arguments. That is one tree edge.
                if (unexpressed?.Contains(handle!) == true || holders[handle!.Id].Owner?.Label == predication.Label)
                    continue;
                if (nodeOf[handle.Id] == None) AddNode(handle, nodes);
                holders[handle.Id] = new(predication, role);
                parents.Add(labelNodes[i]);
                arguments.Add(handle.Id);
            }
        }

        handles = [.. nodes];
        predicationsAt = new(handles.Length, labelNodes);
        foreach (ref int argument in CollectionsMarshal.AsSpan(arguments)) argument = nodeOf[argument];
        var treeEdges = new Adjacency(
            handles.Length, CollectionsMarshal.AsSpan(parents), CollectionsMarshal.AsSpan(arguments));
        var names = new string[handles.Length];
        var labels = new string?[handles.Length];
        var children = new int[handles.Length][];
        for (int node = 0; node < handles.Length; node++)
        {
            names[node] = handles[node].Name;
            labels[node] = Text(node, labelling.Style);
            children[node] = treeEdges[node].ToArray();
        }
        Graph = new(names, labels, children, []);
        Binders = new(mrs);
    }

    /// <summary>The MRS after any repairs.</summary>
    public MrsStructure Mrs { get; }

    /// <summary>The MRS as the user gave it.</summary>
    public MrsStructure Given { get; init; }

    public Labelling Labelling { get; }

    public DominanceGraph Graph { get; }

    public Binders Binders { get; }

    public List<Binding> Bindings => Binders.Bindings;

    /// <summary>-1 for a variable that is no node.</summary>
    public int NodeOf(Variable variable) => nodeOf[variable.Id];

    public bool IsLabel(Variable variable) => NodeOf(variable) >= 0 && !Graph.IsHole(NodeOf(variable));

    public Variable HandleOf(int node) => handles[node];

    /// <summary>The role by which a node is its parent's child, or null.</summary>
    public string? RoleOf(int node) => holders[handles[node].Id].Role;

    /// <summary>The predication whose argument a node is, or null.</summary>
    public Predication? OwnerOf(int node) => holders[handles[node].Id].Owner;

    /// <summary>Whether a node is the BODY of a quantifier.</summary>
    public bool IsBody(int node) => holders[handles[node].Id] is { Role: "BODY", Owner.IsQuantifier: true };

    public IEnumerable<Predication> PredicationsAt(int node) =>
        predicationsAt[node].ToArray().Select(index => Mrs.Predications[index]);

    public int PredicationCountAt(int node) => predicationsAt[node].Length;

    /// <summary>The arguments of a predication that are children of its label, in their order.</summary>
    public List<Argument> ChildArguments(Predication predication)
    {
        var scopal = new List<Argument>();
        predication.AddScopalArguments(scopal);
        return scopal.FindAll(argument => holders[argument.Variable!.Id] == new Holder(predication, argument.Role));
    }

    public MrsSkeleton Without(HashSet<Variable> unexpressed) => new(Mrs, Labelling, unexpressed) { Given = Given };

    /// <summary>The skeleton of another repair of the same MRS.</summary>
    public MrsSkeleton For(MrsStructure mended) => new(mended, Labelling) { Given = Given };

    /// <summary>A node's label in some style, or null for a hole.</summary>
    public string? Text(int node, LabelStyle wanted)
    {
        var indices = predicationsAt[node];
        bool dropsRel = Labelling.DropsRel;
        if (indices.Length <= 1) return indices.IsEmpty ? null : wanted.Text(Mrs.Predications[indices[0]], dropsRel);
        var texts = new string[indices.Length];
        for (int i = 0; i < texts.Length; i++) texts[i] = wanted.Text(Mrs.Predications[indices[i]], dropsRel);
        return string.Join('&', texts);
    }

    /// <summary>A node in the user's terms: "h7 (_dog_n_1&lt;4:7&gt;)" or "h5 (RSTR of _the_q&lt;0:3&gt;)".</summary>
    public string Describe(int node)
    {
        var terms = new Terms(Given);
        if (!Graph.IsHole(node)) return terms.Label(handles[node], PredicationsAt(node));
        return terms.Hole(handles[node], RoleOf(node)!, OwnerOf(node)!);
    }

    public string Describe(Variable handle)
    {
        if (NodeOf(handle) >= 0) return Describe(NodeOf(handle));
        return handle == Mrs.Top ? new Terms(Given).Top(handle) : handle.Name;
    }

    /// <summary>
    /// The fragments that have holes, as they come in the sentence. A fragment stands where its first scopal
    /// predication does, and one without a span stays after the predication before it.
    /// </summary>
    public int[] SurfaceOrder()
    {
        var fragments = Graph.Fragments!;
        var places = new List<(int From, int Fragment)>();
        int from = 0;
        foreach (var predication in Mrs.Predications)
        {
            if (predication.Span is { From: >= 0 } span) from = span.From;
            int fragment = fragments.FragmentOf(NodeOf(predication.Label));
            if (ChildArguments(predication).Count > 0 && !fragments.Holes(fragment).IsEmpty)
                places.Add((from, fragment));
        }
        return [.. places.OrderBy(place => place.From).Select(place => place.Fragment).Distinct()];
    }

    private void AddNode(Variable handle, List<Variable> nodes)
    {
        nodeOf[handle.Id] = nodes.Count;
        nodes.Add(handle);
    }

    /// <summary>Where a handle is an argument.</summary>
    private readonly record struct Holder(Predication? Owner, string? Role);
}
