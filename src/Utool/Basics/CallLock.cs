namespace Utool.Basics;

/// <summary>
/// Lets one call at a time grow a shared chart, and tells the code inside whose call it is. Only public entry points
/// take it; all code below them assumes that it is held.
/// </summary>
internal sealed class CallLock
{
    private const int PollMilliseconds = 20;

    private readonly Lock gate = new();

    /// <summary>The cancellation token of the call that holds the lock.</summary>
    public CancellationToken Token { get; private set; }

    public Scope Enter(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        while (!gate.TryEnter(PollMilliseconds)) token.ThrowIfCancellationRequested();
        var scope = new Scope(this, Token);
        Token = token;
        return scope;
    }

    public readonly ref struct Scope(CallLock owner, CancellationToken outer)
    {
        public void Dispose()
        {
            owner.Token = outer;
            owner.gate.Exit();
        }
    }
}
