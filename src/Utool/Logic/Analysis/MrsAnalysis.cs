using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using Utool.Mrs.Translation;

namespace Utool.Logic.Analysis;

/// <summary>All that the translation of an MRS into logic needs to know, and that holds in each of its readings.</summary>
internal sealed class MrsAnalysis
{
    private readonly Dictionary<Variable, Term> terms = [];
    private readonly Dictionary<Variable, Variable> partOf = [];
    private readonly Dictionary<Variable, Variable[]> antecedents = [];

    public MrsAnalysis(MrsSkeleton skeleton, LogicTable table)
    {
        Index = new(skeleton, table);
        Phrases = new(Index);
        Clauses = new(Index, Phrases);
        foreach (var variable in skeleton.Mrs.Variables) terms[variable] = OwnTerm(variable);
        foreach (var (head, whole) in Phrases.Wholes) partOf[whole.BoundVariable!] = MrsIndex.Intrinsic(head)!;
    }

    public MrsIndex Index { get; }

    public NounPhrases Phrases { get; }

    public Clauses Clauses { get; }

    /// <summary>In "most of the owls", both phrases have one variable.</summary>
    public Term TermOf(Variable variable) => partOf.TryGetValue(variable, out var part) ? TermOf(part) : terms[variable];

    /// <summary>The term where some variables are bound. A pronoun is a function of those that it may depend on.</summary>
    public Term TermOf(Variable variable, IEnumerable<Variable> bound)
    {
        var term = TermOf(variable);
        if (!antecedents.TryGetValue(variable, out var candidates)) return term;
        Term[] visible = [.. candidates.Where(other => IsName(other) || bound.Contains(other)).Select(TermOf)];
        return visible.Length == 0 ? term : Term.Function($"{term.Name}/{visible.Length}", visible);
    }

    /// <summary>The quantifiers and operators of which nothing is known.</summary>
    public IEnumerable<string> OpaquePredicates() =>
        Clauses.All.Where(IsOpaque).Select(Describe).Distinct();

    private bool IsOpaque(Clause clause)
    {
        if (clause.Predication.BoundVariable is not null)
        {
            return Phrases[clause.Predication] is { Force: Force.Relation, Laws: Laws.None };
        }
        bool takesScope = clause.IsHedge || clause.Conjuncts.Count > 0 || Index.HasChildren(clause.Predication);
        return takesScope && !clause.IsTransparent && Index.EntryOf(clause.Predication).Laws == Laws.None;
    }

    private string Describe(Clause clause)
    {
        var predication = clause.Predication;
        string predicate = Predication.WithoutRel(predication.Predicate);
        bool isAlone = predication.BoundVariable is null || Phrases[predication].Words == Symbols.WordOf(predication);
        return isAlone ? predicate : Phrases[predication].Words;
    }

    private bool IsName(Variable variable) => Phrases.Of(variable)?.Force == Force.Named;

    private Term OwnTerm(Variable variable)
    {
        if (IsName(variable) && Index.HeadOf(variable) is { } head)
        {
            if (Index.MeaningOf(head) != Meaning.Pronoun) return Names.OfName(head, Index);
            antecedents[variable] = Names.AntecedentsOf(head, Index);
            return Names.OfPronoun(head, Index);
        }
        bool isUsual = variable.Name is [>= 'a' and <= 'z', _, ..] && variable.Name[1..].All(char.IsAsciiDigit);
        return Term.Variable(isUsual ? variable.Name.ToUpperInvariant() : $"V_{variable.Id}");
    }
}
