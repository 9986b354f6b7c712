using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>What a guess found, and what it did about it.</summary>
/// <param name="Kind">One of the kinds of finding.</param>
/// <param name="Text">What is wrong.</param>
/// <param name="Repair">What is done; null if a later step does it.</param>
internal sealed record Fault(string Kind, string Text, string? Repair)
{
    public Variable?[] Nodes { get; init; } = [];

    /// <summary>The predications that it comes from. Null stands for the top.</summary>
    public Predication?[] Culprits { get; init; } = [];

    /// <summary>Where it stands, if not at the first culprit.</summary>
    public SourcePlace? Place { get; init; }
}

/// <summary>Turns faults into findings, in the terms of the MRS as it was given.</summary>
/// <param name="given">That MRS.</param>
/// <param name="remedy">Whether the guesses are kept, or were made only to find the faults.</param>
internal sealed class FaultLog(MrsStructure given, Remedy remedy)
{
    public Terms Terms => new(given);

    public List<Finding> Findings { get; } = [];

    public void Report(Fault fault)
    {
        var nodes = fault.Nodes.OfType<Variable>().Where(Terms.IsGiven).Select(node => node.Name).Distinct();
        var place = fault.Culprits is [{ } first, ..] ? given.PlaceOf(first) : given.TopPlace;
        Findings.Add(new(fault.Kind, fault.Text, [.. nodes])
        {
            Predicates = [.. fault.Culprits.OfType<Predication>().Select(culprit => culprit.Predicate)],
            Place = fault.Place ?? place,
            Remedy = remedy,
            Repair = remedy == Remedy.OnRequest ? fault.Repair : null,
        });
    }

    /// <summary>A label with the predications that it was given, or else with those that a repair put there.</summary>
    public string Describe(Variable label, Outline outline) => Terms.Label(
        label,
        Terms.IsGiven(label) ? given.Predications.Where(member => member.Label == label) : outline.At(label));

    public string Describe(Slot slot) =>
        slot.Owner is { } owner ? Terms.Hole(slot.Handle!, slot.Role, owner) : Terms.Top(slot.Handle);

    public SourcePlace? PlaceOf(Slot slot) => slot.Owner is { } owner
        ? given.PlaceOf(owner.Arguments.First(argument => argument.Role == slot.Role))
        : given.TopPlace;
}
