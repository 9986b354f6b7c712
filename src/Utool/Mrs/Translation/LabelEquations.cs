namespace Utool.Mrs.Translation;

/// <summary>The two relations of HCONS that are no qeq.</summary>
internal static class LabelEquations
{
    extension(HandleConstraint constraint)
    {
        /// <summary><c>outscopes</c> lets anything come between, and may start at a label.</summary>
        public bool IsDominance => constraint.Relation == "outscopes";
    }

    /// <summary><c>h5 lheq h7</c> says that the label fills the hole, so it is put in the hole's place.</summary>
    public static MrsStructure Solve(MrsStructure mrs)
    {
        bool hasEquation = false;
        foreach (var constraint in mrs.HandleConstraints) hasEquation |= constraint.Relation == "lheq";
        if (!hasEquation) return mrs;

        var labels = mrs.Predications.Select(predication => predication.Label).ToHashSet();
        var fillers = new Dictionary<Variable, Variable>();
        var others = new List<HandleConstraint>();
        foreach (var constraint in mrs.HandleConstraints)
        {
            var (hole, relation, label) = constraint;
            bool fills = relation == "lheq" && !labels.Contains(hole) && labels.Contains(label);
            if (!fills || !fillers.TryAdd(hole, label)) others.Add(constraint);
        }
        var remaining = mrs with { HandleConstraints = [.. others] };
        return Renaming.Apply(remaining, variable => fillers.GetValueOrDefault(variable, variable));
    }
}
