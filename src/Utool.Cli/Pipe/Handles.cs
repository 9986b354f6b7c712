namespace Utool.Cli.Pipe;

/// <summary>What the client has asked to keep. No number is used twice, so a stale one is always an error.</summary>
internal sealed class Handles
{
    private readonly Dictionary<long, object> held = [];
    private long last;

    public int Count => held.Count;

    public long Add(object value)
    {
        held.Add(++last, value);
        return last;
    }

    /// <summary>What a handle stands for. <paramref name="wanted"/> says in words what that must be.</summary>
    public T Get<T>(long handle, string wanted)
    {
        if (!held.TryGetValue(handle, out object? value)) throw Request.Error($"there is no handle {handle}");
        return value is T fitting ? fitting : throw Request.Error($"handle {handle} does not stand for {wanted}");
    }

    /// <summary>Like <see cref="Get"/>, but the handle ends, and the value is the caller's.</summary>
    public T Take<T>(long handle, string wanted)
    {
        var value = Get<T>(handle, wanted);
        held.Remove(handle);
        return value;
    }

    /// <summary>Does nothing if it is free already.</summary>
    public void Free(long handle)
    {
        if (held.Remove(handle, out object? value)) (value as IDisposable)?.Dispose();
    }
}
