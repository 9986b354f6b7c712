namespace Utool.Workbench;

/// <summary>
/// Turns a tab into its USR and readings. The latest are kept, so stepping and undoing build nothing.
/// </summary>
internal sealed class TabSolver(ReadOptions options)
{
    private readonly RecentResults recent = new();

    /// <summary>So many readings, from the one that the tab shows.</summary>
    public static Selection SelectionOf(Tab tab, long most)
    {
        var number = Selection.Parse(skip: tab.Reading?.Number).Skip;
        if (number < 1) throw NoSuchReading(tab);
        long? best = tab.Reading!.Ranked ? long.CreateSaturating(number + most - 1) : null;
        return new() { Skip = number - 1, Limit = most, Best = best };
    }

    public UsrSource SourceOf(Tab tab) => UsrSource.FromText(
        tab.Text,
        options with { Codec = tab.Codec, CodecOptions = tab.Options, Repair = tab.Repair, Sentence = tab.Sentence });

    public Usr Read(Tab tab, CancellationToken token) =>
        recent.Recall((tab.Text, tab.Codec, tab.Options, tab.Repair, tab.Sentence), () => SourceOf(tab).Read(token));

    public Readings Solve(Tab tab, CancellationToken token)
    {
        var readings = All(tab, token);
        foreach (var step in tab.Steps)
        {
            var before = readings;
            readings = recent.Recall((before, step), () => Take(step, before, token));
        }
        return recent.Recall((readings, tab.Equivalences, tab.Rules), () => QueryOf(tab).Reduce(readings));
    }

    public Counts Count(Tab tab, CancellationToken token)
    {
        var query = QueryOf(tab);
        return new(
            Solve(tab, token).GetCount(token).ToString(),
            All(tab, token).GetCount(token).ToString(),
            [.. query.Notes(Read(tab, token))]);
    }

    /// <summary>The reading that the tab shows.</summary>
    public Reading Pick(Tab tab, CancellationToken token) =>
        Solve(tab, token).Choose(SelectionOf(tab, 1), token).FirstOrDefault() ?? throw NoSuchReading(tab);

    public void Forget() => recent.Clear();

    private static Readings Take(Step step, Readings readings, CancellationToken token) => step.Split is { } key
        ? readings.Without(key, token)
        : readings.Outscoping(step.Upper ?? "", step.Lower ?? "", token);

    private static UtoolException NoSuchReading(Tab tab) =>
        new(ErrorCodes.BadOption, $"there is no reading {tab.Reading?.Number}");

    private Readings All(Tab tab, CancellationToken token)
    {
        var usr = Read(tab, token);
        return recent.Recall((usr, tab.General), () => usr.Solve(tab.General, token));
    }

    private Query QueryOf(Tab tab) => new()
    {
        Equivalences = Parse(tab.Equivalences, Equivalences.Parse),
        Rules = Parse(tab.Rules, RewriteRules.Parse),
    };

    private T? Parse<T>(RuleFile? file, Func<string, T> parse)
        where T : class
    {
        if (file is null) return null;
        try
        {
            return recent.Recall((typeof(T), file.Text), () => parse(file.Text));
        }
        catch (UtoolException error)
        {
            throw error.In(file.Name);
        }
    }
}
