using System.Collections.Immutable;
using Utool.Logic.FirstOrder;

namespace Utool.Logic;

/// <summary>Where a formula stands.</summary>
/// <param name="World">The world in which it is to hold.</param>
/// <param name="LicensesAny">Whether it is in a question or below a negative word, where "any" is "some".</param>
/// <param name="Bound">The variables of the quantifiers above it.</param>
internal readonly record struct Context(Term World, bool LicensesAny, ImmutableStack<Variable> Bound)
{
    public static Term Actual { get; } = Term.Function("actual");

    public Context Negative => this with { LicensesAny = true };

    public Context Binding(Variable variable, bool isNegative) =>
        this with { Bound = Bound.Push(variable), LicensesAny = LicensesAny || isNegative };
}
