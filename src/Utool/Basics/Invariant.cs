using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Utool.Basics;

/// <summary>
/// States what an algorithm relies on. Unlike <see cref="Debug.Assert(bool)"/> it holds in every build, since a wrong
/// count is worse than an internal error. So keep the conditions cheap beside the work that they guard.
/// </summary>
internal static class Invariant
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Holds([DoesNotReturnIf(false)] bool condition, string statement)
    {
        if (!condition) Fail(statement);
    }

    [DoesNotReturn]
    private static void Fail(string statement) => throw new UnreachableException($"it should hold that {statement}");
}
