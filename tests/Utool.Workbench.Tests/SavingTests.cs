namespace Utool.Workbench.Tests;

public sealed class SavingTests(Chromium.Instance chromium) : PageTest(chromium)
{
    private const string Edited = "[label(x 'blåbær')]";

    [FactWith("chromium")]
    public async Task Edited_text_is_saved_and_then_closes_without_a_question()
    {
        await Display("ex:chain3.clls");
        await Page.FillAsync("#source", Edited);
        await Expect("[role=tab].edited").ToBeVisibleAsync();
        Assert.Equal(Edited, await SavedText("chain3.clls", () => Page.Keyboard.PressAsync("Control+s")));
        await Press("Escape", "w");
        await Expect("#welcome").ToBeVisibleAsync();
    }

    [FactWith("chromium")]
    public async Task Closing_the_tab_the_page_or_the_workbench_asks_before_edits_are_lost()
    {
        await Display("ex:chain3.clls");
        await Page.ClickAsync("#source");
        await Page.FillAsync("#source", Edited);
        await Page.ClickAsync("[role=tab] .close");
        await Page.ClickAsync("#unsaved-cancel");
        await Choose("File", "Quit");
        await Expect("#unsaved").ToBeVisibleAsync();
        await Press("Escape");

        string? asked = null;
        Page.Dialog += (_, dialog) =>
        {
            asked = dialog.Type;
            _ = dialog.AcceptAsync();
        };
        await Page.ReloadAsync();
        Assert.Equal("beforeunload", asked);
        await Expect("#source").ToHaveValueAsync(Edited);
        await Press("w");
        Assert.Equal(Edited, await SavedText("chain3.clls", () => Page.ClickAsync("#unsaved-save")));
        await Expect("#welcome").ToBeVisibleAsync();
    }
}
