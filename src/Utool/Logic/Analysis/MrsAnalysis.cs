using Utool.Logic.FirstOrder;
using Utool.Logic.Tables;
using Utool.Mrs.Translation;

namespace Utool.Logic.Analysis;

/// <summary>All that the translation of an MRS into logic needs to know, and that holds in each of its readings.</summary>
internal sealed class MrsAnalysis
{
    private readonly Dictionary<Variable, Term> terms = [];

    public MrsAnalysis(MrsSkeleton skeleton, LogicTable table)
    {
        Index = new(skeleton, table);
        Phrases = new(Index);
        Clauses = new(Index, Phrases);
        foreach (var variable in skeleton.Mrs.Variables) terms[variable] = OwnTerm(variable);
        foreach (var (partitive, whole) in Phrases.Wholes) terms[whole.BoundVariable!] = terms[partitive["ARG0"]!];
    }

    public MrsIndex Index { get; }

    public NounPhrases Phrases { get; }

    public Clauses Clauses { get; }

    public Term TermOf(Variable variable) => terms[variable];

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

    private Term OwnTerm(Variable variable)
    {
        if (Phrases.Of(variable)?.Force == Force.Named && Index.HeadOf(variable) is { } head)
        {
            return Index.MeaningOf(head) == Meaning.Pronoun ? Names.OfPronoun(head, Index) : Names.OfName(head, Index);
        }
        bool isUsual = variable.Name is [>= 'a' and <= 'z', _, ..] && variable.Name[1..].All(char.IsAsciiDigit);
        return Term.Variable(isUsual ? variable.Name.ToUpperInvariant() : $"V_{variable.Id}");
    }
}
