using System.Numerics;
using Utool.Basics;

namespace Utool.Solving.Listing;

/// <summary>Draws numbers of readings evenly and without repeats.</summary>
internal static class Sampler
{
    /// <summary>The least memory that stays for nearly every number that is drawn from many.</summary>
    public const int BytesPerDraw = 128;

    /// <summary>
    /// All numbers below <paramref name="count"/> in random order: a Fisher-Yates shuffle that stores only what moved.
    /// </summary>
    public static IEnumerable<BigInteger> Shuffle(BigInteger count, long seed, Budget meter)
    {
        var random = new SplitMix((ulong)seed);
        var moved = new Dictionary<BigInteger, BigInteger>();
        for (BigInteger drawn = 0; drawn < count; drawn++)
        {
            var place = drawn + random.Below(count - drawn);
            yield return moved.GetValueOrDefault(place, place);
            if (!moved.ContainsKey(place)) meter.Charge(BytesPerDraw + count.GetBitLength() / 4);
            moved[place] = moved.GetValueOrDefault(drawn, drawn);
            moved.Remove(drawn);
        }
    }

    /// <summary>
    /// SplitMix64 (Steele, Lea and Flood 2014). <see cref="Random"/> does not promise the same numbers for a
    /// seed in later versions of .NET, and a published sample should stay repeatable.
    /// </summary>
    private sealed class SplitMix(ulong state)
    {
        public BigInteger Below(BigInteger bound)
        {
            long bits = (bound - 1).GetBitLength();
            while (true)
            {
                BigInteger value = 0;
                for (long left = bits; left > 0; left -= 64)
                {
                    int taken = (int)Math.Min(left, 64);
                    value = value << taken | Next() >> (64 - taken);
                }
                if (value < bound) return value;
            }
        }

        private ulong Next()
        {
            ulong z = state += 0x9E3779B97F4A7C15;
            z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
            z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
            return z ^ (z >> 31);
        }
    }
}
