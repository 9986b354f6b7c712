using System.Text;
using Utool.Graphs;
using Utool.Mrs.Scoping;

namespace Utool;

/// <summary><c>utool classify</c>: the classes that a USR's graph belongs to.</summary>
public sealed class ClassifyRequest : UsrRequest
{
    /// <summary>Runs the request.</summary>
    /// <exception cref="UtoolException">The input is bad, or a limit is passed.</exception>
    public ClassifyResult Run(UsrSource source, CancellationToken cancellationToken = default) =>
        new(Read(source, cancellationToken), cancellationToken);
}

/// <summary>The answer to a <see cref="ClassifyRequest"/>.</summary>
public sealed class ClassifyResult
{
    internal ClassifyResult(Usr usr, CancellationToken token)
    {
        Usr = usr;
        Classes = usr.GetGraph(token).GetClasses(token);
        NetFaults = (usr.Scoping as ExactScoping)?.GetNetError(token)?.Findings ?? [];
        List<ClassMembership> memberships = [];
        foreach (var (member, name) in Classifier.ClassNames) memberships.Add(new(name, Classes.HasFlag(member)));
        Memberships = memberships;
    }

    /// <summary>The USR, which has the warnings.</summary>
    public Usr Usr { get; }

    /// <summary>The classes that its graph belongs to.</summary>
    public GraphClasses Classes { get; }

    /// <summary>For every class, whether the graph belongs to it.</summary>
    public IReadOnlyList<ClassMembership> Memberships { get; }

    /// <summary>Why an MRS is no net. Empty for a net, and without <c>normalisation=exact</c>.</summary>
    public IReadOnlyList<Finding> NetFaults { get; }

    /// <summary>A sentence for each class, as <c>-s</c> prints them.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        foreach (var membership in Memberships) text.Append("The graph is ").Append(membership).Append(".\n");
        return text.ToString();
    }
}

/// <summary>Whether a graph belongs to one class.</summary>
public sealed class ClassMembership
{
    internal ClassMembership(string name, bool holds)
    {
        Name = name;
        Holds = holds;
    }

    /// <summary>The class, such as "weakly normal".</summary>
    public string Name { get; }

    /// <summary>Whether the graph belongs to it.</summary>
    public bool Holds { get; }

    /// <summary>The name, after "not" if the graph does not belong to the class.</summary>
    public override string ToString() => Holds ? Name : "not " + Name;
}
