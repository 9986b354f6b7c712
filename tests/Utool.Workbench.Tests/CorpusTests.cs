using static Utool.Workbench.Tests.Treebank;

namespace Utool.Workbench.Tests;

public sealed class CorpusTests(Chromium.Instance chromium) : PageTest(chromium)
{
    [FactWith("chromium")]
    public async Task Parser_output_is_a_sortable_table_of_sentences()
    {
        string path = Path.Combine(Folder, "parses.txt");
        string[] parses =
            [Example("researcher.mrs"), Example("conflict.mrs"), UnboundVariable, Example("every-dog.mrs")];
        await File.WriteAllLinesAsync(path, parses);
        await RunDisplay(path);
        await Expect("#corpus-summary").ToHaveTextAsync("4 items, 1 without a reading, 1 error");
        await Expect("#rows tr:nth-child(3)").ToContainTextAsync("x8");
        await Page.ClickAsync("th button:text('Readings')");
        await Expect("#rows td:nth-child(4)").ToHaveTextAsync(["", "0", "2", "14"]);
        await Page.ClickAsync("th button:text('Readings')");
        await Page.ClickAsync("#rows button >> nth=0");
        await Expect("#count").ToHaveTextAsync("14 readings");
        await Expect("#sentence").ToContainTextAsync("A researcher");
    }

    [FactWith("chromium")]
    public async Task A_profile_opens_from_the_command_line_and_from_the_menu()
    {
        string mrs = OneLine(Example("every-dog.mrs"));
        WriteProfile(Folder, ("Every dog chased a cat.", mrs), ("Cut off.", mrs[..80]));
        await RunDisplay(Folder);
        await Expect("#rows td:first-child").ToHaveTextAsync(["41", "42"]);

        await (await Page.RunAndWaitForFileChooserAsync(() => Choose("File", "Open profile…"))).SetFilesAsync(Folder);
        await Expect("[role=tab]").ToHaveCountAsync(2);
        await Expect("#rows tr:first-child td").ToHaveTextAsync(["41", "Every dog chased a cat.", "5", "2", ""]);
        await Page.ClickAsync("#rows button:text('Cut off.')");
        await Expect("#problems .error").ToContainTextAsync("line 1");
    }

    [FactWith("chromium")]
    public async Task Sentences_are_stepped_through_in_one_tab_that_keeps_its_settings()
    {
        await DisplayProfile();
        await Page.ClickAsync("#rows button >> nth=0");
        await Expect("#scopers b").ToHaveTextAsync(["Every dog", "a cat"], new() { IgnoreCase = true });
        await Page.CheckAsync("#equivalences");
        await Page.SelectOptionAsync("[name=labelStyle]", "full");
        await Page.ClickAsync("#format");
        await Idle();
        await Press("n", ".");

        await Expect("#corpus-place").ToHaveTextAsync("Item 42: 2 of 4");
        await Expect("#count").ToHaveTextAsync("1 reading of 14");
        await Expect("#formula").ToContainTextAsync("_researcher_n_1");
        await Expect("#viewport").ToContainTextAsync("ARG0:x3");
        Assert.True(await Page.Locator("#lines > div").CountAsync() > 11);
        await Expect("[role=tab]").ToHaveCountAsync(1);

        await Page.ReloadAsync();
        await Expect("#count").ToHaveTextAsync("1 reading of 14");
        await Page.FillAsync("#source", "[label(x a)]");
        await Page.ClickAsync("#previous-sentence");
        await Page.ClickAsync("#unsaved-discard");
        await Expect("#count").ToHaveTextAsync("2 readings");
        await Press("a");
        await Expect(":focus").ToHaveTextAsync("Every dog chased a cat.");
    }

    [FactWith("chromium")]
    public async Task The_table_is_filtered_by_status_finding_and_predicate_and_mentions_items_without_an_MRS()
    {
        Task ExpectItems(params string[] ids) => Expect("#rows td:first-child").ToHaveTextAsync(ids);
        await DisplayProfile();
        await Expect("#corpus-summary").ToContainTextAsync("1 without an MRS");
        await Page.SelectOptionAsync("#filter-status", "unparsed");
        await Expect("#rows td").ToHaveTextAsync(["45", "Dog the the.", "", "", "no MRS"]);
        await Page.SelectOptionAsync("#filter-status", "error");
        await ExpectItems("44");
        await Page.SelectOptionAsync("#filter-status", "");
        await Page.SelectOptionAsync("#filter-finding", "dangling-qeq");
        await ExpectItems("43");
        await Page.SelectOptionAsync("#filter-finding", "");
        await Page.FillAsync("#filter-predicate", "_dog_n");
        await ExpectItems("41", "43", "44");

        await Page.ClickAsync("#rows button >> nth=0");
        await Page.ClickAsync("#next-sentence");
        await Expect("#corpus-place").ToHaveTextAsync("Item 43: 2 of 3");
    }

    private Task DisplayProfile()
    {
        WriteProfile(
            Folder,
            ("Every dog chased a cat.", OneLine(Example("every-dog.mrs"))),
            ("A researcher of some company saw a sample of a product.", OneLine(Example("researcher.mrs"))),
            ("Every dog chased a rat.", OneLine(DroppedQeq)),
            ("Every dog chased   cats.", OneLine(UnboundVariable)),
            ("Dog the the.", null));
        return RunDisplay(Folder);
    }
}
