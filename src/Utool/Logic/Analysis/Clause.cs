using Utool.Logic.Tables;

namespace Utool.Logic.Analysis;

/// <summary>A predication, with those of its label that depend on it.</summary>
internal sealed class Clause(Predication predication, Meaning meaning)
{
    public Predication Predication => predication;

    public Meaning Meaning => meaning;

    public Clause? Parent { get; set; }

    /// <summary>For a coordination whose arguments are events, the clause of each, by its role.</summary>
    public Dictionary<string, Clause> Conjuncts { get; } = [];

    /// <summary>The predications about its event.</summary>
    public List<Clause> Modifiers { get; } = [];

    /// <summary>Whether it takes scope over its parent, or else over the rest of its label: "almost", "former".</summary>
    public bool IsHedge { get; set; }

    /// <summary>Whether it has all that it needs to be a connective of logic, or a copula.</summary>
    public bool IsLogical { get; set; }

    /// <summary>Whether some other formula speaks of its event, which then cannot be left out.</summary>
    public bool IsReferredTo { get; set; }

    /// <summary>Whether it is written as an atom, perhaps beside its meaning in logic.</summary>
    public bool HasAtom => !IsLogical || IsReferredTo;

    /// <summary>Whether its arguments are asserted, as a conjunction's are, even if it has an atom.</summary>
    public bool IsTransparent =>
        IsLogical && (!IsReferredTo || meaning is Meaning.And or Meaning.Identity or Meaning.Existence);

    /// <summary>The arguments of its atom. A hedge takes its host as a proposition, and not as an event.</summary>
    public IEnumerable<Argument> Arguments => predication.Arguments
        .Where(argument => argument.Variable is null || argument.AffectsScope)
        .Where(argument => !(IsHedge && Parent is not null && argument.Role == "ARG1"));

    /// <summary>The variables that its own formula has as terms.</summary>
    public IEnumerable<Variable> Variables => Arguments
        .Where(argument => HasAtom || meaning == Meaning.Identity)
        .Where(argument => IsTransparent || !Conjuncts.ContainsKey(argument.Role))
        .Select(argument => argument.Variable)
        .OfType<Variable>()
        .Distinct();
}
