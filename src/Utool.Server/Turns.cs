namespace Utool.Server;

/// <summary>
/// Bounds the memory for one kind of large thing, however many clients there are: only so many may grow at a time.
/// One whose client is slow gives back its turn, and rests in a spare amount of memory until it must grow again.
/// </summary>
/// <param name="count">How many may grow at a time.</param>
/// <param name="spareBytes">How much may rest.</param>
/// <param name="patience">How long a slow client may keep others waiting when the spare memory is full.</param>
internal sealed class Turns(int count, long spareBytes, TimeSpan patience)
{
    private readonly TimeSpan patience = patience;
    private long spare = spareBytes;
    private int waiting;

    // Never disposed: it holds no system resource, and connections may end after their server.
    private SemaphoreSlim Free { get; } = new(count);

    private bool TryReserve(long bytes)
    {
        if (Interlocked.Add(ref spare, -bytes) >= 0) return true;
        Interlocked.Add(ref spare, bytes);
        return false;
    }

    /// <summary>What one connection holds. One thread uses it at a time.</summary>
    public sealed class Claim(Turns turns)
    {
        private long size, resting;
        private TimeSpan keptOthersWaiting;

        public bool HasTurn { get; private set; }

        /// <summary>Completes when the thing may grow to this size.</summary>
        public async Task GrowAsync(long bytes, CancellationToken token)
        {
            size = Math.Max(size, bytes);
            if (HasTurn) return;
            Interlocked.Increment(ref turns.waiting);
            try
            {
                await turns.Free.WaitAsync(token).ConfigureAwait(false);
            }
            finally
            {
                Interlocked.Decrement(ref turns.waiting);
            }
            HasTurn = true;
            StopResting();
        }

        /// <summary>The same, for a thread that may block.</summary>
        public void Grow(long bytes, CancellationToken token)
        {
            if (HasTurn) size = Math.Max(size, bytes);
            else GrowAsync(bytes, token).GetAwaiter().GetResult();
        }

        /// <summary>
        /// Call this while waiting for the client. False if there is no room to rest and others have waited long
        /// enough, so that the thing itself has to go.
        /// </summary>
        public bool MayStay(TimeSpan waited)
        {
            if (!HasTurn) return true;
            if (turns.TryReserve(size))
            {
                resting = size;
                GiveBackTurn();
                return true;
            }
            if (Volatile.Read(ref turns.waiting) > 0) keptOthersWaiting += waited;
            return keptOthersWaiting <= turns.patience;
        }

        /// <summary>The thing is gone.</summary>
        public void Release()
        {
            GiveBackTurn();
            StopResting();
            size = 0;
            keptOthersWaiting = TimeSpan.Zero;
        }

        private void GiveBackTurn()
        {
            if (HasTurn) turns.Free.Release();
            HasTurn = false;
        }

        private void StopResting()
        {
            if (resting > 0) Interlocked.Add(ref turns.spare, resting);
            resting = 0;
        }
    }
}
