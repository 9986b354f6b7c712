namespace Utool.Workbench.Tests;

/// <summary>Narrowing down and reducing.</summary>
public sealed class ChoiceTests(Chromium.Instance chromium) : PageTest(chromium)
{
    [FactWith("chromium")]
    public async Task Narrowing_updates_the_count_and_can_be_undone()
    {
        await Display("ex:chain3.clls");
        await Page.HoverAsync("#scopers button >> nth=0");
        await Expect("#viewport .badge").ToHaveTextAsync(["★", "?", "?"]);
        await Narrow("x2", "x1");
        await Expect("#count").ToHaveTextAsync("2 readings of 5");
        await Expect("#scopers").ToContainTextAsync("always outscopes “f1”");

        await Page.ClickAsync(".node[data-name=x3]");
        await Page.ClickAsync(".node[data-name=x2]");
        await Press("Enter");
        await Expect("#steps li").ToHaveTextAsync(["“f2” outscopes “f1”", "“f3” outscopes “f2”"]);
        await Press("n");
        await ExpectFormula("f3(f2(f1(a0, a1), a2), a3)");
        await Press("u", "u");
        await Expect("#count").ToHaveTextAsync("5 readings");
    }

    [FactWith("chromium")]
    public async Task Choices_are_drawn_and_exported_and_outlive_a_change_of_labelStyle()
    {
        await Display("ex:researcher.mrs");
        await Narrow("h4", "h9");
        await Expect("#count").ToHaveTextAsync("5 readings of 14");
        await Page.SelectOptionAsync("[name=labelStyle]", "full");
        await Expect("#viewport").ToContainTextAsync("ARG0:x3");
        await Expect("#count").ToHaveTextAsync("5 readings of 14");
        await Expect(".choice[data-from=h4][data-to=h9]").ToHaveCountAsync(1);

        await Press("Escape", "x");
        var offered = await Page.Locator("#export-codec option").AllTextContentsAsync();
        var readable = offered.Intersect(CodecRegistry.Default.Inputs.Select(codec => codec.Name)).ToHashSet();
        Assert.Superset(new HashSet<string> { "mrs-simple", "domcon-oz" }, readable);
        foreach (string codec in readable)
        {
            await Page.SelectOptionAsync("#export-codec", codec);
            await Idle();
            var exported = Usr.Parse((await Page.TextContentAsync("#export-preview"))!);
            Assert.Equal((codec, 5), (codec, (int)exported.Solve().Count));
        }
        await Page.SelectOptionAsync("#export-what", "given");
        await Idle();
        Assert.Equal(14, Usr.Parse((await Page.TextContentAsync("#export-preview"))!).Solve().Count);

        await Press("Escape", "u");
        await Expect(".choice").ToHaveCountAsync(0);
    }

    [FactWith("chromium")]
    public async Task Reductions_take_bundled_and_own_files()
    {
        await Display("ex:every-dog.mrs");
        await Page.CheckAsync("#rules");
        await Expect("#count").ToHaveTextAsync("1 reading of 2");
        await Page.UncheckAsync("#rules");

        Task Own() => Page.SelectOptionAsync("#equivalences-file", "Your own file…");
        await Pick(Own, "broken.xml", [.. "<equivalences>\n<oops"u8]);
        await Expect("#count").ToContainTextAsync("broken.xml: line 2");
        byte[] own = [.. "<equivalences><permutesWithEverything label='_a_q' hole='1'/></equivalences>"u8];
        await Pick(Own, "own.xml", own);
        await Expect("#count").ToHaveTextAsync("1 reading of 2");
    }

    [FactWith("chromium")]
    public async Task With_equivalences_an_order_that_makes_no_difference_is_not_called_fixed()
    {
        await Display("ex:researcher.mrs");
        await Expect("#scopers").Not.ToContainTextAsync("no difference");
        await Page.CheckAsync("#equivalences");
        await Expect("#count").ToHaveTextAsync("1 reading of 14");
        await Expect("#scopers small:has-text('makes no difference')").ToHaveCountAsync(4);
        await Expect("#scopers").Not.ToContainTextAsync("always outscopes");
        await Page.HoverAsync("#scopers button >> nth=0");
        await Expect("#viewport .badge:text-is('=')").ToHaveCountAsync(3);
    }

    [FactWith("chromium")]
    public async Task Equivalences_on_a_long_sentence_need_no_chart()
    {
        var readings = Usr.Load("ex:long.mrs").Solve();
        var classes = new Query { Equivalences = Equivalences.Load("ex:erg-equivalences.xml") }.Reduce(readings);
        await RunDisplay("ex:long.mrs", "--max-memory", "32M");
        await Page.CheckAsync("#equivalences");
        await Expect("#count").ToHaveTextAsync($"{classes.Count:N0} readings of {readings.Count:N0}");
        await Press("n");
        await ExpectFormula(classes[0].ToString());
        await Expect("#scopers").ToContainTextAsync("makes no difference");
    }

    private async Task Narrow(string upper, string lower)
    {
        await Page.SelectOptionAsync("#upper", upper);
        await Page.SelectOptionAsync("#lower", lower);
        await Page.ClickAsync("#narrow");
        await Idle();
    }
}
