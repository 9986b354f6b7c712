namespace Utool;

/// <summary><c>utool explain</c>: why a USR has no reading, or which of its scopes are fixed and which open.</summary>
public sealed class ExplainRequest : ReadingsRequest
{
    /// <summary>Runs the request. A USR that other requests refuse for what it says is explained too.</summary>
    /// <exception cref="UtoolException">The input does not parse, or a limit is passed.</exception>
    public Explanation Run(UsrSource source, CancellationToken cancellationToken = default)
    {
        try
        {
            return Solve(source, Read(source, cancellationToken), cancellationToken).Explain(cancellationToken);
        }
        catch (UtoolException refusal) when (refusal.Findings.Count > 0)
        {
            return Explanation.OfRefusal(refusal);
        }
    }
}
