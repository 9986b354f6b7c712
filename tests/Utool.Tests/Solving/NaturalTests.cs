using System.Numerics;
using Utool.Solving.Counting;

namespace Utool.Tests;

public class NaturalTests
{
    [Fact]
    public void Arithmetic_matches_big_integers_at_every_word_boundary() => Seeded.Check(5000, random =>
    {
        BigInteger Any()
        {
            var power = BigInteger.One << random.Pick(0, 1, 31, 32, 33, 63, 64, 65, 96, 127, 128, 129, 200);
            return random.Chance(0.5) ? power + random.Next(-1, 2) : power * random.Next(1000) / 997;
        }

        BigInteger one = Any(), other = Any();
        Natural left = Natural.Of(one), right = Natural.Of(other);
        Assert.Equal(Natural.Of(one + other), left + right);
        Assert.Equal(one * other, (left * right).Value);
        Assert.Equal((one < other, one == other, one.IsZero, one.IsOne), (left < right, left == right, left.IsZero, left.IsOne));
        Assert.Equal(one.ToString(), left.ToString());
        Assert.Equal(one <= ulong.MaxValue, left.IsAtMost(ulong.MaxValue));
        if (one >= other) Assert.Equal(one - other, (left - right).Value);
        if (other.IsZero) return;
        var (quotient, remainder) = Natural.DivRem(left, right);
        Assert.Equal(BigInteger.DivRem(one, other), (quotient.Value, remainder.Value));
    });
}
