using System.Buffers.Binary;

namespace Utool.Text;

/// <summary>
/// Remembers what short pieces of text were read as, since a corpus repeats a few hundred of them endlessly.
/// Its size is fixed, and threads share it without a lock: at worst an entry is made twice.
/// </summary>
internal sealed class Utf8Cache<T>(int bits)
    where T : class
{
    private const int LongestKey = 200;

    /// <summary>Fibonacci hashing: 2^64 over the golden ratio.</summary>
    private const ulong Mixer = 0x9E3779B97F4A7C15;

    private readonly Entry?[] entries = new Entry?[1 << bits];

    public T? Find(ReadOnlySpan<byte> key) =>
        entries[Slot(key)] is { } entry && key.SequenceEqual(entry.Key) ? entry.Value : null;

    public T Add(ReadOnlySpan<byte> key, T value)
    {
        if (key.Length <= LongestKey) entries[Slot(key)] = new(key.ToArray(), value);
        return value;
    }

    private int Slot(ReadOnlySpan<byte> key)
    {
        ulong hash = (ulong)key.Length;
        if (key.Length < 8)
        {
            foreach (byte next in key) hash = hash << 8 | next;
        }
        for (int i = 0; key.Length >= 8 && i < key.Length; i += 8)
        {
            hash =
                (hash ^ (hash >> 32)) * Mixer
                + BinaryPrimitives.ReadUInt64LittleEndian(key[Math.Min(i, key.Length - 8)..]);
        }
        return (int)(hash * Mixer >> (64 - bits));
    }

    private sealed record Entry(byte[] Key, T Value);
}
