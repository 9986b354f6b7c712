using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// Which <see cref="Slot"/> claims which label. In what a grammar means to write, slots and the labels without a
/// quantifier pair off one to one, and form trees below the top and below the quantifiers. Each fault in the handles is
/// a departure from that: a label with no claim or with two, a slot with no end or with two, or a circle.
/// </summary>
internal sealed class Outline
{
    private static readonly List<Predication> NoPredications = [];
    private static readonly List<Variable> NoLabels = [];
    private static readonly List<Slot> NoSlots = [];

    private readonly MrsStructure mrs;
    private readonly List<Predication>?[] predicationsAt;
    private readonly List<Variable>?[] lowsOf;
    private readonly List<Slot>?[] claimsOn;

    public Outline(MrsStructure mrs)
    {
        this.mrs = mrs;
        predicationsAt = new List<Predication>?[mrs.Variables.Length];
        lowsOf = new List<Variable>?[mrs.Variables.Length];
        claimsOn = new List<Slot>?[mrs.Variables.Length];
        Labels = new(mrs.Predications.Length);
        Slots = new(mrs.Predications.Length);
        foreach (var predication in mrs.Predications)
        {
            if (!IsLabel(predication.Label)) Labels.Add(predication.Label);
            (predicationsAt[predication.Label.Id] ??= []).Add(predication);
        }
        foreach (var qeq in mrs.HandleConstraints)
        {
            if (!qeq.IsDominance && !LowsOf(qeq.High).Contains(qeq.Low)) (lowsOf[qeq.High.Id] ??= []).Add(qeq.Low);
        }

        AddSlot(null, "", mrs.Top);
        // The predications of one label may have an argument in common. That is one slot.
        var ownerLabels = new Variable?[mrs.Variables.Length];
        var scopal = new List<Argument>();
        foreach (var predication in mrs.Predications)
        {
            scopal.Clear();
            predication.AddScopalArguments(scopal);
            foreach (var (role, handle, _) in scopal)
            {
                if (predication.IsQuantifier && role == "BODY") continue;
                if (ownerLabels[handle!.Id] == predication.Label) continue;
                ownerLabels[handle.Id] = predication.Label;
                AddSlot(predication, role, handle);
            }
        }
        Floaters = Labels.FindAll(label => claimsOn[label.Id] is null && QuantifierAt(label) is null);
    }

    public MrsStructure Mrs => mrs;

    /// <summary>In the order of the input.</summary>
    public List<Variable> Labels { get; }

    /// <summary>The top, and then the arguments in the order of the input.</summary>
    public List<Slot> Slots { get; }

    /// <summary>The labels without a quantifier that no slot claims.</summary>
    public List<Variable> Floaters { get; }

    public Slot Top => Slots[0];

    /// <summary>
    /// The label of the main clause. Many grammars leave the top open. It then goes to the floater that has the index
    /// at or below it, or else to the one with the most below it.
    /// </summary>
    public Variable? Main => field ??= Top.End ?? ChooseMain();

    public bool IsLabel(Variable handle) => predicationsAt[handle.Id] is not null;

    public List<Predication> At(Variable label) => predicationsAt[label.Id] ?? NoPredications;

    public Predication? QuantifierAt(Variable label) => At(label).Find(static member => member.IsQuantifier);

    /// <summary>The labels that a handle is qeq to.</summary>
    public List<Variable> LowsOf(Variable handle) => lowsOf[handle.Id] ?? NoLabels;

    public List<Slot> ClaimsOn(Variable label) => claimsOn[label.Id] ?? NoSlots;

    /// <summary>The predications, quantifiers aside, whose ARG0 a variable is.</summary>
    public IEnumerable<Predication> HoldersOf(Variable? variable) => variable is null
        ? []
        : mrs.Predications.Where(predication => !predication.IsQuantifier && predication["ARG0"] == variable);

    /// <summary>The predications, quantifiers aside, that have a variable in any role.</summary>
    public IEnumerable<Predication> UsersOf(Variable? variable) => variable is null
        ? []
        : mrs.Predications.Where(predication => !predication.IsQuantifier && Uses(predication, variable));

    public static bool Uses(Predication predication, Variable? variable)
    {
        foreach (var argument in predication.Arguments)
        {
            if (argument.Variable == variable && argument.AffectsScope) return true;
        }
        return false;
    }

    /// <summary>Where one ends who climbs from a label to the first that claims it, and so on.</summary>
    public Variable RootOf(Variable label)
    {
        // More steps than labels would be a circle.
        for (int steps = 0; steps < Labels.Count; steps++)
        {
            if (ClaimsOn(label).Find(static claim => !claim.IsTop) is not { } claim) break;
            label = claim.Owner!.Label;
        }
        return label;
    }

    /// <summary>Whether claims lead down from one label to the other, or they are the same.</summary>
    public bool IsAtOrAbove(Variable upper, Variable lower)
    {
        var reached = new bool[mrs.Variables.Length];
        for (var open = new Stack<Variable>([lower]); open.TryPop(out var label);)
        {
            if (label == upper) return true;
            if (reached[label.Id]) continue;
            reached[label.Id] = true;
            foreach (var claim in ClaimsOn(label))
            {
                if (claim.Owner is { } owner) open.Push(owner.Label);
            }
        }
        return false;
    }

    /// <summary>Whether a slot is an argument at a label, or below it.</summary>
    public bool IsWithin(Slot slot, Variable label) => slot.Owner is { } owner && IsAtOrAbove(label, owner.Label);

    private void AddSlot(Predication? owner, string role, Variable? start)
    {
        Variable? end = null;
        Variable? vacancy = null;
        Predication? firstQuantifier = null;
        var handle = start;
        for (int steps = 0; handle is not null && (end ?? vacancy) is null && steps <= 2 * Labels.Count; steps++)
        {
            if (QuantifierAt(handle) is { } quantifier)
            {
                firstQuantifier ??= quantifier;
                handle = quantifier["BODY"];
            }
            else if (IsLabel(handle)) end = handle;
            else if (LowsOf(handle) is [var first, ..] lows) handle = lows.Count == 1 ? first : PreferEnd(lows);
            else vacancy = handle;
        }

        var slot = new Slot(owner, role, start) { End = end, Quantifier = firstQuantifier, Vacancy = vacancy };
        Slots.Add(slot);
        if (end is not null) (claimsOn[end.Id] ??= []).Add(slot);
    }

    private Variable PreferEnd(List<Variable> lows) => lows.Find(low => QuantifierAt(low) is null) ?? lows[0];

    private Variable? ChooseMain()
    {
        if (Floaters.Count <= 1) return Floaters.FirstOrDefault();
        foreach (var holder in HoldersOf(mrs.Index))
        {
            var root = RootOf(holder.Label);
            if (Floaters.Contains(root)) return root;
        }
        var sizes = mrs.Predications.CountBy(predication => RootOf(predication.Label)).ToDictionary();
        return Floaters.MaxBy(floater => sizes[floater]);
    }
}
