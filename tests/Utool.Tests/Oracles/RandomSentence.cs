namespace Utool.Tests;

/// <summary>
/// A random MRS with all that makes long sentences hard: vacuous quantifiers, variables with several uses, cycles and
/// odd qeqs. It comes with an equivalence file, and with what that file means.
/// </summary>
internal sealed class RandomSentence
{
    private const int Everything = -1;

    // The groups of hole 0 and hole 1; 0 is none.
    private static readonly Dictionary<string, int[]> Groups = new()
    {
        ["a"] = [1, 1],
        ["the"] = [0, 1],
        ["every"] = [0, 2],
        ["each"] = [2, 2],
        ["name"] = [0, Everything],
        ["most"] = [0, 0],
        ["odd"] = [1, 0],
        ["not"] = [0],
        ["if"] = [0, 0],
        ["may"] = [1],
        ["or"] = [1, 1],
    };

    public RandomSentence(Random random, int size)
    {
        int next = 2;
        string Fresh(string sort) => sort + next++;
        Mrs = new("h0", [new("verb", "h1", [], null, [])], [("h0", "h1")]);
        List<string> anchors = ["h1"], variables = [];
        string Anchor(string hole)
        {
            string label = Fresh("h");
            Mrs.Eps.Add(new("noun", label, [], null, []));
            Mrs.Qeqs.Add((hole, label));
            anchors.Add(label);
            return label;
        }

        double vacuous = random.Pick(0, 0.2, 0.5);
        string[] quantifiers = random.Pick<string[]>(
            ["a", "a", "a", "the", "name"], ["a", "name", "name", "most"], ["a", "a", "the", "every", "each", "name", "most", "odd"]);
        HashSet<string> operated = [];
        for (int i = 0; i < size; i++)
        {
            string place = random.Pick(anchors);
            if (random.Chance(0.2) && operated.Add(place))
            {
                // A label's holes are matched by its predicates' names, so an operator has its label to itself.
                string predicate = random.Pick("not", "not", "not", "if", "if", "may", "or");
                string[] holes = [.. Groups[predicate].Select(_ => Fresh("h"))];
                int noun = Mrs.Eps.FindIndex(ep => ep.Label == place);
                Mrs.Eps[noun] = Mrs.Eps[noun] with { Predicate = predicate, Handles = holes };
                Array.ForEach(holes, hole => Anchor(hole));
                continue;
            }
            string variable = Fresh("x"), restriction = Fresh("h");
            Mrs.Eps.Add(new(random.Pick(quantifiers), Fresh("h"), [restriction, Fresh("h")], variable, []));
            Use(Anchor(restriction), variable);
            if (!random.Chance(vacuous)) Use(place, variable);
            variables.Add(variable);
        }
        for (int more = random.Pick(0, 1, 2, 3); more > 0 && variables.Count > 0; more--)
            Use(random.Pick(anchors), random.Pick(variables));

        var quantifier = Mrs.Eps.Find(ep => ep.Binds is not null);
        if (quantifier is null || !random.Chance(0.15)) return;
        int qeq = random.Next(Mrs.Qeqs.Count);
        if (random.Chance(0.5)) Mrs.Qeqs[qeq] = (Mrs.Qeqs[qeq].High, quantifier.Label);
        else Mrs.Qeqs.Add((quantifier.Handles[1], random.Pick(anchors)));
    }

    public static Equivalences Equivalences { get; } = Equivalences.Parse(
        $"""
        <equivalences>
          <equivalencegroup>{Elements("quantifier", 1)}</equivalencegroup>
          <equivalencegroup>{Elements("quantifier", 2)}</equivalencegroup>
          {Elements("permutesWithEverything", Everything)}
        </equivalences>
        """);

    public RandomMrs Mrs { get; }

    /// <summary>Puts each hole into one of three groups or none, and now and then into two.</summary>
    public static Equivalences AnyEquivalences(Random random)
    {
        string[] groups = ["", "", ""];
        string free = "";
        foreach (var (label, holes) in Groups)
        {
            int usual = random.Next(4);
            for (int hole = 0; hole < holes.Length; hole++)
            {
                string slot = $"label='{label}' hole='{hole}'/>";
                int group = random.Chance(0.8) ? usual : random.Next(4);
                if (random.Chance(hole == 1 ? 0.15 : 0.02)) free += "<permutesWithEverything " + slot;
                else if (group < 3) groups[group] += "<quantifier " + slot;
                if (random.Chance(0.02)) groups[random.Next(3)] += "<quantifier " + slot;
            }
        }
        string listed = string.Concat(groups.Select(group => $"<equivalencegroup>{group}</equivalencegroup>"));
        return Equivalences.Parse($"<equivalences>{listed}{free}</equivalences>");
    }

    /// <summary>Whether two holes of a USR that was read from such an MRS permute.</summary>
    public static Func<int, int, bool> Permute(Usr usr)
    {
        var graph = usr.Skeleton;
        var groups = new int[graph.NodeCount];
        for (int node = 0; node < groups.Length; node++)
        {
            foreach (var (place, hole) in graph.ChildrenOf(node).ToArray().Index())
                groups[hole] = Groups[graph.LabelOf(node)!.Split('(')[0]][place];
        }
        return (one, other) =>
            groups[one] == Everything || groups[other] == Everything || (groups[one] > 0 && groups[one] == groups[other]);
    }

    public Usr Read() => Usr.Parse(Mrs.ToString());

    private static string Elements(string name, int group) => string.Concat(
        from entry in Groups
        from hole in entry.Value.Index()
        where hole.Item == @group
        select $"<{name} label='{entry.Key}' hole='{hole.Index}'/>");

    private void Use(string label, string variable)
    {
        int place = Mrs.Eps.FindIndex(ep => ep.Label == label);
        Mrs.Eps[place] = Mrs.Eps[place] with { Uses = [.. Mrs.Eps[place].Uses, variable] };
    }
}
