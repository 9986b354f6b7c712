using Utool.Operations;

namespace Utool.Workbench;

/// <summary>
/// Turns a tab into its USR and readings. The latest are kept, so stepping and undoing build nothing again.
/// </summary>
internal sealed class TabSolver(ReadOptions options)
{
    private const int Kept = 12;

    private readonly List<(object Key, object Value)> recent = [];

    public Usr Read(Tab tab, CancellationToken token) => Recall((tab.Text, tab.Codec, tab.Options), () =>
        Usr.Parse(tab.Text, options with { Codec = tab.Codec, CodecOptions = tab.Options }, token));

    public Readings Solve(Tab tab, CancellationToken token)
    {
        var readings = All(tab, token);
        foreach (var step in tab.Steps)
        {
            var before = readings;
            readings = Recall((before, step), () => step.Split is { } key
                ? before.Where(ChartBrowser.AllBut(key), token)
                : before.Outscoping(step.Upper ?? "", step.Lower ?? "", token));
        }
        return Recall((readings, tab.Equivalences, tab.Rules), () => QueryOf(tab).Reduce(readings));
    }

    public Counts Count(Tab tab, CancellationToken token) => new(
        Solve(tab, token).GetCount(token).ToString(),
        All(tab, token).GetCount(token).ToString(),
        [.. QueryOf(tab).Notes(Read(tab, token))]);

    /// <summary>The reading that the tab shows.</summary>
    public Reading Pick(Tab tab, CancellationToken token) =>
        Solve(tab, token).Choose(SelectionOf(tab), token).FirstOrDefault() ?? throw NoSuchReading(tab);

    public void Forget()
    {
        lock (recent) recent.Clear();
    }

    private static Selection SelectionOf(Tab tab)
    {
        var number = Query.ParseSelection(name => name == "skip" ? tab.Reading?.Number : null).Skip;
        if (number < 1) throw NoSuchReading(tab);
        return new()
        {
            Skip = number - 1,
            Limit = 1,
            Best = tab.Reading!.Ranked ? long.CreateSaturating(number) : null,
        };
    }

    private static UtoolException NoSuchReading(Tab tab) =>
        new(ErrorCodes.BadOption, $"there is no reading {tab.Reading?.Number}");

    private Readings All(Tab tab, CancellationToken token)
    {
        var usr = Read(tab, token);
        return Recall((usr, tab.General), () => usr.Solve(tab.General, token));
    }

    private Query QueryOf(Tab tab) => new()
    {
        Equivalences = Parse(tab.Equivalences, Equivalences.Parse),
        Rules = Parse(tab.Rules, RewriteRules.Parse),
    };

    private T? Parse<T>(RuleFile? file, Func<string, T> parse)
        where T : class
    {
        try
        {
            return file is null ? null : Recall((typeof(T), file.Text), () => parse(file.Text));
        }
        catch (UtoolException error)
        {
            throw error.In(file!.Name);
        }
    }

    /// <summary>Makes values outside the lock, so that one slow tab holds up no other.</summary>
    private T Recall<T>(object key, Func<T> make)
        where T : class
    {
        object? Take()
        {
            if (recent.FindIndex(entry => entry.Key.Equals(key)) is not (>= 0 and var index)) return null;
            recent.Add(recent[index]);
            recent.RemoveAt(index);
            return recent[^1].Value;
        }

        lock (recent)
        {
            if (Take() is T known) return known;
        }
        var made = make();
        lock (recent)
        {
            if (Take() is T meanwhile) return meanwhile;
            if (recent.Count == Kept) recent.RemoveAt(0);
            recent.Add((key, made));
            return made;
        }
    }
}
