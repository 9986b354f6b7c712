namespace Utool.Mrs.Findings;

/// <summary>The kinds of fault. docs/grammars.md has an example, the usual cause and the repair of each.</summary>
internal static class Kinds
{
    // Always mended.
    public const string DanglingQeq = "dangling-qeq";
    public const string DroppedArgument = "dropped-argument";
    public const string NoBody = "no-body";

    // Mended by a guess.
    public const string MistypedRole = "mistyped-role";
    public const string UnboundVariable = "unbound-variable";
    public const string QuantifierLabel = "quantifier-label";
    public const string QuantifierAsArgument = "quantifier-as-argument";
    public const string SelfScope = "self-scope";
    public const string SharedHole = "shared-hole";
    public const string TwoQeqs = "two-qeqs";
    public const string SharedLabel = "shared-label";
    public const string TopIsLabel = "top-is-label";
    public const string OpenRestriction = "open-restriction";
    public const string OpenArgument = "open-argument";
    public const string FloatingLabel = "floating-label";
    public const string EmptyHole = "empty-hole";
    public const string FixedBody = "fixed-body";
    public const string ArgumentIsLabel = "argument-is-label";

    // Never mended.
    public const string TwiceBound = "twice-bound";
    public const string Conflict = "conflict";
    public const string NoPredications = "no-predications";

    // No obstacle to scoping.
    public const string Disconnected = "disconnected";
    public const string SharedArg0 = "shared-arg0";
    public const string NoArg0 = "no-arg0";
    public const string NoNet = "no-net";
}
