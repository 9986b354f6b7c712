using Utool.Explaining;

namespace Utool;

/// <summary><c>utool check</c>: all that is wrong with a USR.</summary>
public sealed class CheckRequest : UsrRequest
{
    /// <summary>Runs the request. An MRS that can be parsed is never refused.</summary>
    /// <exception cref="UtoolException">The input does not parse, an option is bad, or a limit is passed.</exception>
    public Diagnosis Run(UsrSource source, CancellationToken cancellationToken = default)
    {
        Usr usr;
        try
        {
            usr = Read(source, cancellationToken);
        }
        catch (UtoolException refusal)
        {
            if (OfRefused(source, refusal, cancellationToken) is { } diagnosis) return diagnosis;
            throw;
        }
        return Checker.Check(usr, cancellationToken);
    }

    /// <summary>For a source whose reading has failed. Null unless it is an MRS that parses.</summary>
    internal static Diagnosis? OfRefused(UsrSource source, UtoolException refusal, CancellationToken token)
    {
        bool hasParsed = refusal.Code is >= ErrorCodes.Untranslatable and < ErrorCodes.CannotWrite;
        if (!hasParsed || source.ReadMrs() is not { } mrs) return null;
        return Checker.CheckRefused(mrs, refusal, source.Options.Limits, token);
    }
}
