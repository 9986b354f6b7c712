using System.Collections.Immutable;

namespace Utool.Mrs.Repairs;

/// <summary>The variables of an MRS, and new ones that are numbered on from the highest.</summary>
internal sealed class VariablePool(ImmutableArray<Variable> given)
{
    private long highest = -1;

    public ImmutableArray<Variable> All { get; set; } = given;

    public Variable Fresh(string sort)
    {
        var variable = new Variable(All.Length, FreshName(sort));
        All = All.Add(variable);
        return variable;
    }

    /// <summary>Replaces a variable by one of another sort, with its properties and if possible its number.</summary>
    public Variable ChangeSort(Variable variable, string sort)
    {
        string name = sort + variable.Name[variable.Sort.Length..];
        if (All.Any(other => other.Name == name)) name = FreshName(sort);
        var changed = new Variable(variable.Id, name) { Properties = variable.Properties };
        All = All.SetItem(variable.Id, changed);
        return changed;
    }

    private string FreshName(string sort)
    {
        if (highest < 0) highest = All.Select(NumberOf).DefaultIfEmpty().Max();
        return sort + ++highest;
    }

    private static long NumberOf(Variable variable)
    {
        var name = variable.Name.AsSpan();
        return uint.TryParse(name[(name.LastIndexOfAnyExceptInRange('0', '9') + 1)..], out uint number) ? number : 0;
    }
}
