namespace Utool.Mrs.Translation;

/// <summary>The two relations of HCONS that are no qeq.</summary>
internal static class LabelEquations
{
    extension(HandleConstraint constraint)
    {
        /// <summary><c>outscopes</c> lets anything come between, and may start at a label.</summary>
        public bool IsDominance => constraint.Relation == "outscopes";
    }

    /// <summary>
    /// <c>h5 lheq h7</c> says that the two are one, so the label h7 is put wherever h5 stands. An equation that dangles
    /// is left, and fares as a dangling qeq does.
    /// </summary>
    public static MrsStructure Solve(MrsStructure mrs)
    {
        bool hasEquation = false;
        foreach (var constraint in mrs.HandleConstraints) hasEquation |= constraint.Relation == "lheq";
        if (!hasEquation) return mrs;

        var labels = mrs.Predications.Select(predication => predication.Label).ToHashSet();
        var arguments = mrs.Predications.SelectMany(predication => predication.Arguments);
        var used = arguments.Select(argument => argument.Variable).Append(mrs.Top).Concat(labels).ToHashSet();

        var replacements = new Dictionary<Variable, Variable>();
        Variable Resolve(Variable variable)
        {
            while (replacements.TryGetValue(variable, out var next)) variable = next;
            return variable;
        }

        var others = new List<HandleConstraint>();
        foreach (var constraint in mrs.HandleConstraints)
        {
            var (high, relation, low) = constraint;
            if (relation != "lheq" || !used.Contains(high) || !labels.Contains(low)) others.Add(constraint);
            else if (Resolve(high) != Resolve(low)) replacements[Resolve(high)] = Resolve(low);
        }
        return Renaming.Apply(mrs with { HandleConstraints = [.. others] }, Resolve);
    }
}
