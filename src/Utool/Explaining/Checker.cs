using Utool.Basics;
using Utool.Mrs.Findings;
using Utool.Mrs.Repairs;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Explaining;

/// <summary>
/// Finds all that is wrong with a USR. For an MRS that is what the repairs find, the conflict that is left after them,
/// and what no repair looks at. So a finding and its repair cannot disagree.
/// </summary>
internal static class Checker
{
    public static Diagnosis Check(Usr usr, CancellationToken token)
    {
        var limits = usr.Options.Limits;
        if (usr.Mrs is { } skeleton) return Check(skeleton.Given, usr, limits, token);

        limits.CheckFragments(usr.Skeleton.FragmentCount);
        var budget = new Budget(limits);
        using var scope = budget.Lock.Enter(token);
        bool isSolvable = usr.Skeleton.Fragments is not null && !usr.Scoping.Solve(general: true, budget).IsEmpty;
        return new(isSolvable ? [] : [AsFinding(Conflicts.Find(usr, budget))], usr.Skeleton.NodeCount);
    }

    /// <summary>For an MRS that was parsed, and then refused. If it is sound, that is because it is no net.</summary>
    public static Diagnosis CheckRefused(
        MrsStructure mrs, UtoolException refusal, Limits limits, CancellationToken token)
    {
        var diagnosis = Check(mrs, null, limits, token);
        if (diagnosis.Findings.Any(finding => finding.Remedy != Remedy.NotNeeded)) return diagnosis;
        string[] nodes = [.. refusal.Findings.SelectMany(part => part.Nodes).Distinct()];
        var noNet = new Finding(Kinds.NoNet, refusal.Reason, nodes) { Remedy = Remedy.NotNeeded };
        return new([noNet, .. diagnosis.Findings], diagnosis.Size);
    }

    /// <param name="mrs">Any MRS, however broken.</param>
    /// <param name="translated">The USR that was made of it, if any, whose repairs need not be made again.</param>
    /// <param name="limits">For the search for a reading.</param>
    /// <param name="token">Cancels the call.</param>
    public static Diagnosis Check(MrsStructure mrs, Usr? translated, Limits limits, CancellationToken token)
    {
        var standard = translated?.Scoping as ExactScoping
            ?? StandardRepairs.Apply(mrs, Labelling.Plain, limits, token);
        var scoping = Guesses.Apply(standard, limits, token);
        List<Finding> findings = [.. scoping.Repairs];
        if (scoping.HasReading(limits, token))
        {
            foreach (var fault in Guesses.HarmlessFaults(scoping, limits, token))
            {
                if (!scoping.Repairs.Exists(known => known.Text == fault.Text)) findings.Add(fault);
            }
        }
        else if (!scoping.Mrs.Binders.IsIllFormed && !mrs.Predications.IsEmpty)
        {
            var budget = new Budget(limits);
            using var scope = budget.Lock.Enter(token);
            findings.Add(AsFinding(MrsConflicts.Find(scoping, budget)));
        }
        PlainFaults.Check(scoping.Mrs, findings);

        if (findings.Count > 1) findings = [.. findings.OrderBy(finding => (finding.Line, finding.Column))];
        return new(findings, mrs.Predications.Length);
    }

    private static Finding AsFinding(Conflict conflict)
    {
        var parts = conflict.Parts;
        string text = char.ToLowerInvariant(conflict.Problem[0]) + conflict.Problem[1..];
        if (parts.Length > 0) text += $": {string.Join("; ", parts.AsEnumerable())}";
        return new(Kinds.Conflict, text, [.. parts.SelectMany(part => part.Nodes).Distinct()])
        {
            Predicates = [.. parts.SelectMany(part => part.Predicates).Distinct()],
            Place = parts.Select(part => part.Place).FirstOrDefault(place => place is not null),
        };
    }
}
