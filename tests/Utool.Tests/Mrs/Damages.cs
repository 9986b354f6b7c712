namespace Utool.Tests;

/// <summary>The ways in which grammars go wrong, each by the kind of finding that it must lead to.</summary>
internal static class Damages
{
    /// <summary>After these, the repair must bring back just as many readings as there were.</summary>
    public static readonly Dictionary<string, Action<SoundMrs, Random>> Reversible = new()
    {
        ["no-body"] = (mrs, random) => random.Pick(mrs.Quantifiers).Roles.Remove("BODY"),
        ["dangling-qeq"] = (mrs, random) => mrs.Qeqs.Add((mrs.Fresh("h"), random.Pick(mrs.Eps).Label)),
        ["dropped-argument"] = (mrs, random) => random.Pick(mrs.Others).Roles["ARG4"] = mrs.Fresh("x"),
        ["mistyped-role"] = (mrs, random) =>
        {
            var roles = random.Pick(mrs.Quantifiers).Roles;
            roles.Remove("RSTR", out string? restriction);
            roles[random.Pick("RSRT", "RST", "RESTR", "RSTE")] = restriction!;
        },
        ["quantifier-label"] = (mrs, random) =>
        {
            var quantifier = random.Pick(mrs.Quantifiers);
            quantifier.Label = NounOf(quantifier, mrs);
        },
        ["unbound-variable"] = (mrs, random) =>
        {
            var quantifier = random.Pick(mrs.Quantifiers);
            mrs.Eps.Remove(quantifier);
            mrs.Qeqs.RemoveAll(qeq => qeq.High == quantifier.Roles["RSTR"]);
        },
        ["two-qeqs"] = (mrs, random) =>
        {
            var (hole, label) = random.Pick(mrs.Qeqs);
            mrs.Qeqs.Add((hole, AddModifier(mrs, mrs.Eps.First(ep => ep.Label == label))));
        },
        ["quantifier-as-argument"] = (mrs, _) => MainVerb(mrs).Roles["ARG4"] = Subject(mrs).Label,
        ["fixed-body"] = (mrs, random) =>
        {
            var quantifier = random.Pick(mrs.Quantifiers);
            if (random.Chance(0.5)) quantifier.Roles["BODY"] = NounOf(quantifier, mrs);
            else mrs.Qeqs.Add((quantifier.Roles["BODY"], NounOf(quantifier, mrs)));
        },
        ["open-restriction"] = (mrs, random) =>
        {
            string restriction = random.Pick(mrs.Quantifiers).Roles["RSTR"];
            mrs.Qeqs.RemoveAll(qeq => qeq.High == restriction);
            // Alone, the noun would find its way into the hole.
            AddModifier(mrs, MainVerb(mrs));
        },
        ["top-is-label"] = (mrs, _) =>
        {
            mrs.Qeqs.Remove(("h0", "h1"));
            mrs.Top = "h1";
        },
        ["floating-label"] = (mrs, random) => AddModifier(mrs, random.Pick(mrs.Others)),
    };

    /// <summary>After these, the repair must give a reading.</summary>
    public static readonly Dictionary<string, Action<SoundMrs, Random>> Mendable = new()
    {
        ["self-scope"] = (mrs, _) => mrs.Qeqs.Add((AddOperator(mrs, "h1"), "h1")),
        ["shared-label"] = (mrs, random) =>
        {
            string clause = AddClause(mrs);
            mrs.Qeqs.Add((AddOperator(mrs, "h1"), clause));
            mrs.Qeqs.Add((random.Chance(0.5) ? AddOperator(mrs, "h1") : AddOperator(mrs, mrs.Fresh("h")), clause));
        },
        ["shared-hole"] = (mrs, _) =>
        {
            string hole = AddOperator(mrs, "h1");
            mrs.Qeqs.Add((hole, AddClause(mrs)));
            mrs.Add("_also_v", mrs.Fresh("h"), ("ARG0", mrs.Fresh("e")), ("ARG1", hole));
        },
        ["open-argument"] = (mrs, _) =>
        {
            AddOperator(mrs, "h1");
            AddClause(mrs);
            AddModifier(mrs, MainVerb(mrs));
        },
        ["empty-hole"] = (mrs, _) =>
        {
            string subject = Subject(mrs).Label;
            var clauses = mrs.Eps.Where(ep => ep.Predicate.EndsWith("_v", StringComparison.Ordinal));
            var labels = clauses.Select(ep => ep.Label).ToList();
            mrs.Eps.RemoveAll(ep => labels.Contains(ep.Label));
            mrs.Qeqs.RemoveAll(qeq => labels.Contains(qeq.Low));
            mrs.Qeqs.Add(("h0", subject));
        },
    };

    /// <summary>Any one equation too many or too few. What is left may or may not have a reading.</summary>
    public static void Any(SoundMrs mrs, Random random)
    {
        string label = random.Pick(mrs.Eps).Label;
        var ep = random.Pick(mrs.Eps);
        var (role, value) = random.Pick(ep.Roles.ToList());
        string[] handles = [mrs.Top, .. mrs.Eps.SelectMany(any => any.Roles.Values).Where(any => any[0] == 'h')];
        Action[] changes =
        [
            () => ep.Label = mrs.Fresh("h"),
            () => ep.Roles[role] = mrs.Fresh(value[..1]),
            () => mrs.Identify(ep.Label, label),
            () => mrs.Identify(random.Pick(handles), label),
            () => mrs.Identify(random.Pick(handles), random.Pick(handles)),
            () => mrs.Qeqs.Add((random.Pick(handles), label)),
            () => mrs.Qeqs.RemoveAll(qeq => qeq.Low == label),
            () => mrs.Eps.RemoveAll(other => other == ep && mrs.Eps.Count > 1),
        ];
        random.Pick(changes)();
    }

    private static SoundMrs.Ep MainVerb(SoundMrs mrs) => mrs.Eps.Single(ep => ep.Roles["ARG0"] == "e2");

    private static SoundMrs.Ep Subject(SoundMrs mrs) =>
        mrs.Quantifiers.Single(quantifier => quantifier.Roles["ARG0"] == MainVerb(mrs).Roles["ARG1"]);

    private static string NounOf(SoundMrs.Ep quantifier, SoundMrs mrs) =>
        mrs.Qeqs.Single(qeq => qeq.High == quantifier.Roles["RSTR"]).Low;

    /// <summary>Returns its label, which is a new one.</summary>
    private static string AddModifier(SoundMrs mrs, SoundMrs.Ep head) =>
        mrs.Add("_stray_a", mrs.Fresh("h"), ("ARG0", mrs.Fresh("e")), ("ARG1", head.Roles["ARG0"])).Label;

    /// <summary>Returns its label, which nothing claims yet.</summary>
    private static string AddClause(SoundMrs mrs) =>
        mrs.Add("_snow_v", mrs.Fresh("h"), ("ARG0", mrs.Fresh("e"))).Label;

    /// <summary>Returns its hole.</summary>
    private static string AddOperator(SoundMrs mrs, string label) =>
        mrs.Add("_can_v", label, ("ARG0", mrs.Fresh("e")), ("ARG1", mrs.Fresh("h"))).Roles["ARG1"];
}
