namespace Utool.Workbench;

/// <summary>The tabs, kept here so that they outlive a page that is reloaded.</summary>
internal sealed class TabStore
{
    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, Tab> tabs = [];

    public Tab[] All()
    {
        lock (gate) return [.. tabs.Values];
    }

    public Tab Find(string id)
    {
        lock (gate)
        {
            return tabs.GetValueOrDefault(id) ?? throw new UtoolException(ErrorCodes.BadRequest, "this tab is closed");
        }
    }

    public Tab Add(Tab tab)
    {
        tab = tab with { Id = Guid.NewGuid().ToString("N") };
        lock (gate) tabs.Add(tab.Id, tab);
        return tab;
    }

    /// <summary>A late update must not bring back a closed tab, nor undo a newer one.</summary>
    public void Update(Tab tab)
    {
        lock (gate)
        {
            if (tabs.TryGetValue(tab.Id, out var old) && old.Version < tab.Version)
            {
                tabs[tab.Id] = tab with { Corpus = old.Corpus };
            }
        }
    }

    public void Close(string id)
    {
        lock (gate) tabs.Remove(id);
    }
}
