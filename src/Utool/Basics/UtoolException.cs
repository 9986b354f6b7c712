namespace Utool;

/// <summary>Bad input, a limit that was passed, or a request that cannot be met.</summary>
public sealed class UtoolException : Exception
{
    /// <summary>Creates an error. Give a line and column, counted from 1, if it has a place in the input.</summary>
    public UtoolException(int code, string reason, int line = 0, int column = 0)
        : this(line > 0 ? $"line {line}, column {column}: {reason}" : reason, code, reason, line, column)
    {
    }

    private UtoolException(string message, int code, string reason, int line, int column)
        : base(message)
    {
        Code = code;
        Reason = reason;
        Line = line;
        Column = column;
    }

    /// <summary>One of <see cref="ErrorCodes"/>, or an input codec's own code from 193 to 223.</summary>
    public int Code { get; }

    /// <summary>The message without its place.</summary>
    public string Reason { get; }

    /// <summary>The line of the input, counted from 1, or 0 if the error has no place.</summary>
    public int Line { get; }

    /// <summary>The column in that line, counted from 1.</summary>
    public int Column { get; }

    /// <summary>The parts of the input that cause a refusal, if they are known.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>Whether <c>--repair</c> would avoid the refusal.</summary>
    internal bool RepairHelps { get; init; }

    /// <summary>
    /// What a front end tells its user about any failure. Cancellation counts as the time limit, if there is one.
    /// </summary>
    public static UtoolException From(Exception failure, TimeSpan? timeLimit = null) => failure switch
    {
        UtoolException error => error,
        OperationCanceledException when timeLimit is { } limit => Limits.TimeIsUp(limit),
        OutOfMemoryException => new(
            ErrorCodes.MemoryLimit,
            "the machine's memory ran out before the memory limit (--max-memory) was reached"),
        _ => new(ErrorCodes.Internal, $"internal error: {failure.GetType().Name}: {failure.Message}"),
    };

    /// <summary>
    /// The same error as one in another file than the input, such as a rule file: its name and the place are in the
    /// message, and <see cref="Line"/> is 0.
    /// </summary>
    public UtoolException In(string source) => new(Code, $"{source}: {Message}") { Findings = Findings };

    /// <summary>The same error, for a piece of text that starts at this place of a larger input.</summary>
    internal UtoolException StartingAt(int line, int column) => Line == 0
        ? this
        : new(Code, Reason, Line + line - 1, Line == 1 ? Column + column - 1 : Column);

    internal UtoolException WithCode(int code) => new(code, Reason, Line, Column);

    /// <summary>The same error with the name of the input's file in front of its message.</summary>
    internal UtoolException InFile(string name) =>
        new($"{name}: {Message}", Code, Reason, Line, Column) { Findings = Findings, RepairHelps = RepairHelps };
}
