using Utool.Operations;

namespace Utool;

/// <summary>
/// Something that a user can ask about one USR. A request holds its options, and can be run on any number of USRs.
/// </summary>
/// <remarks>
/// For a time limit, cancel the token, and give the exception to <see cref="Refusal"/>.
/// </remarks>
public abstract class UsrRequest
{
    private protected UsrRequest()
    {
    }

    /// <summary>Called with the USR as soon as it is read, so that its warnings need not wait for the result.</summary>
    public Action<Usr>? OnRead { get; init; }

    /// <summary>
    /// What to tell the user about a failure of this request, as <see cref="UtoolException.From"/> does. If it passed
    /// the limit of time or memory, the message also says what to try.
    /// </summary>
    public UtoolException Refusal(Exception failure, TimeSpan? timeLimit = null) =>
        Advice.AddTo(UtoolException.From(failure, timeLimit), this);

    private protected Usr Read(UsrSource source, CancellationToken token)
    {
        var usr = source.Read(token);
        token.ThrowIfCancellationRequested();
        OnRead?.Invoke(usr);
        return usr;
    }
}

/// <summary>A request about the readings of a USR.</summary>
public abstract class ReadingsRequest : UsrRequest
{
    private protected ReadingsRequest()
    {
    }

    /// <summary>Which readings it is about.</summary>
    public Query Query { get; init; } = Query.All;

    private protected Readings Solve(UsrSource source, Usr usr, CancellationToken token) =>
        Query.Reduce(source.Solve(usr, Query.General, token));
}
