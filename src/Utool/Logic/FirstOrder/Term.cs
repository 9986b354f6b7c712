namespace Utool.Logic.FirstOrder;

/// <summary>A variable, or a function with its arguments. A constant is a function that has none.</summary>
internal sealed class Term
{
    private Term(string name, bool isVariable, Term[] arguments)
    {
        Name = name;
        IsVariable = isVariable;
        Arguments = arguments;
    }

    /// <summary>A variable's name starts with a capital and a function's does not, so no name is both.</summary>
    public string Name { get; }

    public bool IsVariable { get; }

    public Term[] Arguments { get; }

    /// <summary>Its variables and constants, from left to right.</summary>
    public IEnumerable<Term> Leaves => Arguments.Length == 0 ? [this] : Arguments.SelectMany(term => term.Leaves);

    public static Term Variable(string name) => new(name, isVariable: true, []);

    public static Term Function(string symbol, params Term[] arguments) => new(symbol, isVariable: false, arguments);

    public Term WithLeaves(Func<Term, Term> replace) =>
        Arguments.Length == 0 ? replace(this) : Function(Name, [.. Arguments.Select(term => term.WithLeaves(replace))]);

    public override string ToString() => Arguments.Length == 0 ? Name : $"{Name}({string.Join<Term>(',', Arguments)})";
}
