using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Utool.Basics;

/// <summary>Lets a recursion whose depth follows the input go on when its thread's stack runs low.</summary>
internal static class Recursion
{
    private const int StackBytes = 64 << 20;

    public static bool StackIsLow => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>
    /// Takes its argument apart from the function, so that callers need not allocate a closure per call.
    /// </summary>
    public static TResult OnFreshStack<TArgument, TResult>(Func<TArgument, TResult> function, TArgument argument)
    {
        TResult result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(() =>
        {
            try
            {
                result = function(argument);
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }, StackBytes);
        thread.IsBackground = true;
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
