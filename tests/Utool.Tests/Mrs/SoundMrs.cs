namespace Utool.Tests;

/// <summary>A random MRS as a sound grammar writes it, with nouns, verbs and modifiers, which a test may damage.</summary>
internal sealed class SoundMrs
{
    private readonly Random random;
    private int lastNumber = 2;
    private int scopersLeft;

    /// <param name="random">Decides its shape.</param>
    /// <param name="scopers">At most so many quantifiers and scopal operators, and at least one quantifier.</param>
    public SoundMrs(Random random, int scopers)
    {
        this.random = random;
        scopersLeft = scopers - 1;
        Qeqs.Add(("h0", "h1"));
        AddClause("h1", "e2", AddNounPhrase());
    }

    public string Top { get; set; } = "h0";

    public List<Ep> Eps { get; } = [];

    public List<(string High, string Low)> Qeqs { get; } = [];

    public List<Ep> Quantifiers => Eps.FindAll(ep => ep.Roles.ContainsKey("RSTR"));

    public List<Ep> Others => Eps.FindAll(ep => !ep.Roles.ContainsKey("RSTR"));

    public string Fresh(string sort) => sort + ++lastNumber;

    public Ep Add(string predicate, string label, params (string Role, string Value)[] roles)
    {
        Eps.Add(new(predicate, label, roles.ToDictionary()));
        return Eps[^1];
    }

    /// <summary>Makes two variables one.</summary>
    public void Identify(string old, string kept)
    {
        string Rename(string variable) => variable == old ? kept : variable;
        Top = Rename(Top);
        for (int i = 0; i < Qeqs.Count; i++) Qeqs[i] = (Rename(Qeqs[i].High), Rename(Qeqs[i].Low));
        foreach (var ep in Eps)
        {
            ep.Label = Rename(ep.Label);
            foreach (var (role, value) in ep.Roles.ToList()) ep.Roles[role] = Rename(value);
        }
    }

    public override string ToString()
    {
        var qeqs = Qeqs.Select(qeq => $"{qeq.High} qeq {qeq.Low}");
        return $"[ TOP: {Top} INDEX: e2 RELS: < {string.Join(' ', Eps)} > HCONS: < {string.Join(' ', qeqs)} > ]";
    }

    private bool TakesScoper(double chance) => scopersLeft > 0 && random.Chance(chance) && scopersLeft-- > 0;

    private void AddClause(string label, string index, string subject)
    {
        var verb = Add($"_verb{lastNumber}_v", label, ("ARG0", index), ("ARG1", subject));
        if (random.Chance(0.5)) Add($"_adverb{lastNumber}_a", label, ("ARG0", Fresh("e")), ("ARG1", index));
        if (TakesScoper(0.5)) verb.Roles["ARG2"] = AddNounPhrase();
        if (!TakesScoper(0.6)) return;

        string complement = Fresh("h");
        verb.Roles["ARG3"] = Fresh("h");
        Qeqs.Add((verb.Roles["ARG3"], complement));
        AddClause(complement, Fresh("e"), subject);
    }

    private string AddNounPhrase()
    {
        string variable = Fresh("x"), restriction = Fresh("h"), label = Fresh("h");
        Add($"_some{lastNumber}_q", Fresh("h"), ("ARG0", variable), ("RSTR", restriction), ("BODY", Fresh("h")));
        Add($"_noun{lastNumber}_n", label, ("ARG0", variable));
        Qeqs.Add((restriction, label));
        if (random.Chance(0.5)) Add($"_adjective{lastNumber}_a", label, ("ARG0", Fresh("e")), ("ARG1", variable));
        if (TakesScoper(0.3)) Add("_of_p", label, ("ARG0", Fresh("e")), ("ARG1", variable), ("ARG2", AddNounPhrase()));
        return variable;
    }

    internal sealed class Ep(string predicate, string label, Dictionary<string, string> roles)
    {
        public string Predicate => predicate;

        public string Label { get; set; } = label;

        public Dictionary<string, string> Roles => roles;

        public override string ToString() =>
            $"[ {predicate} LBL: {Label} {string.Join(' ', roles.Select(role => $"{role.Key}: {role.Value}"))} ]";
    }
}
