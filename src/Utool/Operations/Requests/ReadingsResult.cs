using Utool.Mrs.Repairs;

namespace Utool;

/// <summary>What all results about the readings of a USR have.</summary>
public abstract class ReadingsResult
{
    private protected ReadingsResult(Readings readings, bool isSolvable, CancellationToken token)
    {
        Readings = readings;
        IsSolvable = isSolvable;
        if (!isSolvable) Hint = HintFor(readings.Usr, token);
    }

    /// <summary>The readings, reduced as the query asks. Their <see cref="Readings.Usr"/> has the warnings.</summary>
    public Readings Readings { get; }

    /// <summary>Whether there is a reading.</summary>
    public bool IsSolvable { get; }

    /// <summary>If there is no reading, and <see cref="ReadOptions.Repair"/> would give one, says so.</summary>
    public string? Hint { get; }

    private static string? HintFor(Usr usr, CancellationToken token)
    {
        if (usr.Options.Repair || usr.Mrs is null) return null;
        bool lostThemToChoices = usr.Solve(general: true, token).IsSolvable(token);
        return lostThemToChoices ? null : RepairHint.For(usr, token);
    }
}
