namespace Utool.Basics;

internal static class Subsets
{
    /// <summary>
    /// A subset that still has a property of the whole, and loses it without any one member. Members are dropped in
    /// blocks that halve, since most are not needed: keeping k of n takes about k log n tests.
    /// </summary>
    public static List<T> Minimal<T>(List<T> members, Func<List<T>, bool> holds)
    {
        for (int block = Math.Max(1, members.Count / 2); block > 0; block /= 2)
        {
            for (int end = members.Count; end > 0; end -= block)
            {
                List<T> rest = [.. members[..Math.Max(0, end - block)], .. members[end..]];
                if (holds(rest)) members = rest;
            }
        }
        return members;
    }
}
