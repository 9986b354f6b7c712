namespace Utool.Mrs.Translation;

/// <summary>
/// Names the parts of an MRS as its user knows them. Whoever wrote a DMRS never saw a handle or a variable, and is told
/// of nodes and links.
/// </summary>
/// <param name="given">The MRS before any repair. Handles that repairs make are not mentioned.</param>
internal readonly struct Terms(MrsStructure given)
{
    /// <summary>What ties a hole to a label.</summary>
    public string Qeq => given.IsFromDmrs ? "link" : "qeq";

    public bool IsGiven(Variable variable) => variable.Id < given.Variables.Length;

    /// <summary>"_dog_n_1&lt;4:7&gt;", or "node 10001 (_dog_n_1&lt;4:7&gt;)".</summary>
    public static string Of(Predication predication) =>
        predication.NodeId is { } id ? $"node {id} ({predication})" : predication.ToString();

    /// <summary>"h7 (_big_a_1 &amp; _dog_n_1)", or its nodes.</summary>
    public string Label(Variable label, IEnumerable<Predication> predications)
    {
        string members = string.Join(" & ", predications.Select(Of));
        return Shows(label) ? $"{label} ({members})" : members;
    }

    /// <summary>"h5 (RSTR of _the_q)", or "the RSTR of node 10000 (_the_q)".</summary>
    public string Hole(Variable handle, string role, Predication owner) =>
        Shows(handle) ? $"{handle} ({role} of {owner})" : $"the {role} of {Of(owner)}";

    public string Top(Variable? handle) => handle is not null && Shows(handle) ? $"{handle} (the top)" : "the top";

    /// <summary>"x3", or the node that stands for it.</summary>
    public string Variable(Variable variable)
    {
        if (!given.IsFromDmrs) return variable.Name;
        var node = given.Predications.FirstOrDefault(other => !other.IsQuantifier && other["ARG0"] == variable);
        return node is null ? "a variable" : Of(node);
    }

    private bool Shows(Variable handle) => !given.IsFromDmrs && IsGiven(handle);
}
