namespace Utool.Basics;

/// <summary>
/// What a computation may still spend: time, until its caller cancels, and memory, up to the limit. Work that keeps
/// memory calls <see cref="Charge"/> first, and so can fail there with either cause.
/// </summary>
internal sealed class Budget
{
    private readonly Budget? parent;
    private long used;

    public Budget(Limits limits)
        : this(limits, new CallLock(), null)
    {
    }

    private Budget(Limits limits, CallLock callLock, Budget? parent)
    {
        Limits = limits;
        Lock = callLock;
        this.parent = parent;
    }

    public Limits Limits { get; }

    /// <summary>Shared by all budgets that are derived from one another.</summary>
    public CallLock Lock { get; }

    public CancellationToken Token => Lock.Token;

    private long Used => used + (parent?.Used ?? 0);

    /// <summary>A budget for memory that comes on top of this one's, and is freed apart from it.</summary>
    public Budget Derive() => new(Limits, Lock, this);

    /// <summary>Accounts for memory that is about to be kept, and gives cancellation its chance.</summary>
    public void Charge(long bytes)
    {
        Token.ThrowIfCancellationRequested();
        long total = Used + bytes;
        if (total > Limits.MaxMemoryBytes) throw OutOfMemory();
        if (total > Limits.SmallChart) Admission.Ask(total, Limits, Token);
        used += bytes;
    }

    public UtoolException OutOfMemory() => new(ErrorCodes.MemoryLimit,
        $"the chart needs more than the memory limit of {Limits.Size(Limits.MaxMemoryBytes)} (--max-memory)");
}
