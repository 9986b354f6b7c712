using Utool.Logic.Tables;
using Utool.Mrs.Translation;

namespace Utool.Logic.Analysis;

/// <summary>Looks up the predications of an MRS by their labels and variables, and their meanings in a table.</summary>
internal sealed class MrsIndex
{
    private readonly Dictionary<Predication, Entry> entries;
    private readonly ILookup<Variable, Predication> labelled;
    private readonly ILookup<Variable?, Predication> introducers;
    private readonly ILookup<Variable?, Predication> binders;
    private readonly ILookup<Variable, Predication> users;
    private readonly ILookup<Variable, Variable> holesAbove;

    public MrsIndex(MrsSkeleton skeleton, LogicTable table)
    {
        Skeleton = skeleton;
        Table = table;
        var all = skeleton.Mrs.Predications;
        var others = all.Where(member => member.BoundVariable is null).ToList();
        entries = all.Distinct().ToDictionary(member => member, member => table[member]);
        labelled = all.ToLookup(member => member.Label);
        // A message shares its event with the verb below it.
        introducers = others.Where(member => entries[member].Meaning != Meaning.Transparent).ToLookup(Intrinsic);
        binders = all.ToLookup(member => member.BoundVariable);
        users = all
            .SelectMany(member => Extrinsic(member).Select(variable => (variable, member)))
            .ToLookup(use => use.variable, use => use.member);
        holesAbove = skeleton.Mrs.HandleConstraints.ToLookup(qeq => qeq.Low, qeq => qeq.High);
    }

    public MrsSkeleton Skeleton { get; }

    public LogicTable Table { get; }

    public IEnumerable<Predication> Predications => Skeleton.Mrs.Predications;

    /// <summary>The thing or event that a predication is about. Coordinations of the Grammar Matrix call it C-ARG.</summary>
    public static Variable? Intrinsic(Predication predication) => predication["ARG0"] ?? predication["C-ARG"];

    /// <summary>The variables of its other roles.</summary>
    public static IEnumerable<Variable> Extrinsic(Predication predication) => predication.Arguments
        .Where(argument => argument.AffectsScope && argument.Role is not ("ARG0" or "C-ARG" or "BV"))
        .Select(argument => argument.Variable!);

    /// <summary>The roles of a coordination's two conjuncts, by today's names or the older ones.</summary>
    public static string[] ConjunctRoles(Predication coordination) =>
        coordination["R-INDEX"] is null ? ["ARG1", "ARG2"] : ["L-INDEX", "R-INDEX"];

    /// <summary>The part of speech of a word: "v" for <c>_see_v_1</c>. Null for a grammar's own predicates.</summary>
    public static string? PartOfSpeech(Predication predication) =>
        predication.Predicate.ToLowerInvariant().Split('_') is ["", _, var part, ..] ? part : null;

    /// <summary>Grammars list predications in the order of the sentence, also where they give no spans.</summary>
    public IEnumerable<Predication> Before(Predication predication) =>
        Predications.TakeWhile(other => other != predication);

    /// <summary>Whether a variable only fills a role that the sentence leaves open, as in "Ida ate".</summary>
    public bool IsUnexpressed(Variable variable) =>
        !variable.IsHandle && QuantifierOf(variable) is null && HeadOf(variable) is null && users[variable].Count() == 1;

    public Entry EntryOf(Predication predication) => entries[predication];

    /// <summary>As in the table, but a comma takes its meaning from the end of its list: "Ida, Bo or Cy".</summary>
    public Meaning MeaningOf(Predication predication)
    {
        if (entries[predication].Meaning != Meaning.List) return entries[predication].Meaning;
        var last = predication;
        HashSet<Predication> seen = [];
        while (entries[last].Meaning == Meaning.List && seen.Add(last))
        {
            last = HeadOf(last[ConjunctRoles(last)[1]]) ?? last;
        }
        var meaning = entries[last].Meaning;
        if (meaning is not (Meaning.Or or Meaning.Nor)) return Meaning.And;
        // Between clauses the comma may as well be "and": "It rained, we read or slept".
        return Intrinsic(predication) is { IsIndividual: true } ? meaning : Meaning.Operator;
    }

    public IEnumerable<Predication> At(Variable label) => labelled[label];

    /// <summary>The first predication, other than a quantifier, that is about a variable.</summary>
    public Predication? HeadOf(Variable? variable) => variable is null ? null : introducers[variable].FirstOrDefault();

    public Predication? QuantifierOf(Variable? variable) => variable is null ? null : binders[variable].FirstOrDefault();

    /// <summary>The predications that have a variable as an argument, and are not about it.</summary>
    public IEnumerable<Predication> UsersOf(Variable? variable) => variable is null ? [] : users[variable];

    /// <summary>The predications in a head's label that have its variable as their ARG1.</summary>
    public IEnumerable<Predication> ModifiersOf(Predication head) =>
        UsersOf(Intrinsic(head)).Where(user => user.Label == head.Label && user["ARG1"] == Intrinsic(head)).Distinct();

    /// <summary>The predication that takes a label as its argument, directly or by a qeq.</summary>
    public Predication? Above(Variable label) => holesAbove[label].Prepend(label).SelectMany(UsersOf).FirstOrDefault();

    public bool HasChildren(Predication predication) => Skeleton.ChildArguments(predication).Count > 0;
}
