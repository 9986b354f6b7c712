using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>Tells a user who got no reading that <c>--repair</c> would give one.</summary>
internal static class RepairHint
{
    /// <summary>For a USR without a reading. Null if it is no MRS, or if the guesses would not help.</summary>
    public static string? For(Usr usr, CancellationToken token)
    {
        if (usr.Mrs is not { } skeleton) return null;
        bool mustBeNet = usr.Scoping is not ExactScoping;
        bool helps = WouldHelp(skeleton, mustBeNet, usr.Options.Limits, token);
        return helps ? "the MRS has no reading as it stands; --repair mends this, and utool check says how" : null;
    }

    /// <summary>The same refusal, with a hint if the guesses would avoid it.</summary>
    public static UtoolException AddTo(
        UtoolException refusal, MrsSkeleton skeleton, bool mustBeNet, Limits limits, CancellationToken token)
    {
        if (!WouldHelp(skeleton, mustBeNet, limits, token)) return refusal;
        string reason = $"{refusal.Reason}; --repair mends this";
        return new(refusal.Code, reason) { Findings = refusal.Findings, RepairHelps = true };
    }

    private static bool WouldHelp(MrsSkeleton skeleton, bool mustBeNet, Limits limits, CancellationToken token)
    {
        if (skeleton.Binders.Rebindings.Count > 0) return false;
        // A hint is not worth a long wait.
        limits = Draft.ForTrial(limits);
        try
        {
            var standard = StandardRepairs.Apply(skeleton.Given, skeleton.Labelling, limits, token);
            var mended = Guesses.Apply(standard, limits, token);
            if (mended.Repairs.Count == 0 || !mended.HasReading(limits, token)) return false;
            return !mustBeNet || mended.GetNetError(token) is null;
        }
        catch (UtoolException error) when (error.Code is ErrorCodes.MemoryLimit or ErrorCodes.FragmentLimit)
        {
            return false;
        }
    }
}
