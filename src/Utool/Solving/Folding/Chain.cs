namespace Utool.Solving.Folding;

/// <summary>
/// The floaters that a word stands for in one reading, from the bottom up: a block for each letter, and below them all
/// the floor, which holds floaters without a letter. Arrays are shared, and never change.
/// </summary>
internal readonly record struct Chain(int[] Floor, int[][] Blocks)
{
    public static Chain Empty { get; } = new([], []);

    public static int[] Stack(int[] lower, int[] upper) =>
        lower.Length == 0 ? upper : upper.Length == 0 ? lower : [.. lower, .. upper];
}
