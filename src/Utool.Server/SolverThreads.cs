using System.Collections.Concurrent;
using System.Diagnostics;

namespace Utool.Server;

/// <summary>
/// Gives each running request a thread of its own, and reuses idle ones. On the shared pool, a few huge graphs
/// or slow readers would hold up all other requests, and the sockets too.
/// </summary>
internal sealed class SolverThreads
{
    private static readonly TimeSpan IdleLife = TimeSpan.FromSeconds(10);

    // A client that goes through a corpus sends its next request at once, and waking a thread takes as long as solving.
    private static readonly TimeSpan Alertness = TimeSpan.FromMicroseconds(500);

    private readonly ConcurrentStack<Worker> idle = new();

    /// <summary>The job must not throw. What awaits the task goes on on the job's thread, and must not block.</summary>
    public Task Run(Action job)
    {
        var done = new TaskCompletionSource();
        while (idle.TryPop(out var worker))
        {
            if (worker.TryGive((job, done))) return done.Task;
        }
        new Thread(() => Serve((job, done))) { IsBackground = true }.Start();
        return done.Task;
    }

    private void Serve((Action Job, TaskCompletionSource Done) first)
    {
        var worker = new Worker();
        for (var next = ((Action Job, TaskCompletionSource Done)?)first; next is var (job, done); next = worker.Take())
        {
            job();
            idle.Push(worker);
            done.SetResult();
        }
    }

    private sealed class Worker
    {
        private readonly object gate = new();
        private (Action, TaskCompletionSource)? next;
        private volatile bool hasNext;
        private bool retired;

        public bool TryGive((Action, TaskCompletionSource) job)
        {
            lock (gate)
            {
                if (retired) return false;
                next = job;
                hasNext = true;
                Monitor.Pulse(gate);
                return true;
            }
        }

        public (Action, TaskCompletionSource)? Take()
        {
            for (long start = Stopwatch.GetTimestamp(); !hasNext && Stopwatch.GetElapsedTime(start) < Alertness;)
                Thread.Yield();
            lock (gate)
            {
                if (next is null) Monitor.Wait(gate, IdleLife);
                var job = next;
                next = null;
                hasNext = false;
                retired = job is null;
                return job;
            }
        }
    }
}
