namespace Utool.Solving;

/// <summary>
/// What a lazily built chart needs to be bounded and shared: a lock, the caller's cancellation token while the
/// lock is held, and a meter of its memory. Charts that are derived from one another share lock and token.
/// </summary>
internal sealed class Workspace
{
    private readonly Session session;
    private readonly Workspace? parent;
    private long used;

    public Workspace(Limits limits)
        : this(limits, new Session(), null)
    {
    }

    private Workspace(Limits limits, Session session, Workspace? parent)
    {
        Limits = limits;
        this.session = session;
        this.parent = parent;
    }

    public Limits Limits { get; }

    public CancellationToken Token => session.Token;

    private long Used => used + (parent?.Used ?? 0);

    /// <summary>A meter for memory that comes on top of this one's, and is freed apart from it.</summary>
    public Workspace Derive() => new(Limits, session, this);

    /// <summary>Takes the lock. Only public entry points do; all code below them assumes that it is held.</summary>
    public Scope Enter(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        while (!session.Gate.TryEnter(20)) token.ThrowIfCancellationRequested();
        var scope = new Scope(this, session.Token);
        session.Token = token;
        return scope;
    }

    /// <summary>Accounts for memory that is about to be kept, and gives cancellation its chance.</summary>
    public void Charge(long bytes)
    {
        Token.ThrowIfCancellationRequested();
        long total = Used + bytes;
        if (total > Limits.MaxMemoryBytes) throw OutOfMemory();
        if (total > Limits.SmallChart)
        {
            if (total > Machine.MostChartBytes) throw Machine.OutOfMemory();
            Limits.OnLargeChart?.Invoke(Token);
        }
        used += bytes;
    }

    public UtoolException OutOfMemory() => new(ErrorCodes.MemoryLimit,
        $"the chart needs more than the memory limit of {Limits.Size(Limits.MaxMemoryBytes)} (--max-memory)");

    public readonly ref struct Scope(Workspace workspace, CancellationToken outer)
    {
        public void Dispose()
        {
            workspace.session.Token = outer;
            workspace.session.Gate.Exit();
        }
    }

    /// <summary>The runtime can crash when a capped address space runs out, so charts stop well before.</summary>
    private static class Machine
    {
        public static readonly long MostChartBytes =
            Math.Min(
                GC.GetGCMemoryInfo().TotalAvailableMemoryBytes,
                GC.GetConfigurationVariables().GetValueOrDefault("GCRegionRange") is long range and > 0
                    ? range
                    : long.MaxValue) / 2;

        public static UtoolException OutOfMemory() =>
            new(
                ErrorCodes.MemoryLimit,
                $"the chart needs more than {MostChartBytes >> 20} MB, which is the limit for it in the memory that this process has"
            );
    }

    private sealed class Session
    {
        public Lock Gate { get; } = new();

        public CancellationToken Token { get; set; }
    }
}
