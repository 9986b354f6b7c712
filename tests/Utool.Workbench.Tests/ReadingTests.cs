using System.Numerics;

namespace Utool.Workbench.Tests;

public sealed class ReadingTests(Chromium.Instance chromium) : PageTest(chromium)
{
    [FactWith("chromium")]
    public async Task Stepping_jumping_random_and_best_work_among_10_to_the_24_readings()
    {
        var readings = Usr.Load("ex:long.mrs").Solve();
        Task ExpectReading(Reading reading) => ExpectFormula(reading.ToString());
        await Display("ex:long.mrs");
        await Expect("#count").ToHaveTextAsync($"{readings.Count:N0} readings");
        await Page.ClickAsync("#next");
        await ExpectReading(readings[0]);
        await Expect("#viewport .dominance").ToHaveCountAsync(0);
        await Press("n", "n", "p", "h");
        await ExpectReading(readings[1]);
        await Expect("#viewport .dominance").ToHaveCountAsync(readings.Usr.Graph.FragmentCount - 1);

        await Press("j");
        await Page.Keyboard.InsertTextAsync($"{readings.Count}");
        await Press("Enter", "n", "p");
        await ExpectReading(readings[readings.Count - 2]);

        await Press("r");
        var drawn = BigInteger.Parse(await Page.InputValueAsync("#number"));
        Assert.InRange(drawn, long.MaxValue / 1_000_000, readings.Count - 2);
        await ExpectReading(readings[drawn - 1]);

        await Press("b", "n");
        await ExpectReading(readings.Choose(new() { Best = 2 }).Last());
        await Page.FillAsync("#number", "0");
        await Press("Enter");
        await Expect("#notice").ToContainTextAsync("from 1 to");
    }

    [FactWith("chromium")]
    public async Task A_reading_is_shown_and_copied_in_its_words_and_as_an_indented_formula()
    {
        var reading = Usr.Load("ex:negation.mrs").Solve()[0];
        await Display("ex:negation.mrs");
        await Press("n");
        await Expect("#scope-order").ToHaveTextAsync(reading.Convert("scopes"));
        Assert.Equal(reading.Convert("scopes"), await Copied("#scope-order + button"));
        Assert.Equal(reading.Convert("formula", "indent=true"), await Copied("#formula + button"));
        await Expect("#formula > span:not(.variable)").ToHaveCountAsync(9);
    }

    [FactWith("chromium")]
    public async Task A_step_marks_what_has_moved_and_two_readings_are_compared()
    {
        var readings = Usr.Load("ex:chain3.clls").Solve().Select(reading => reading.ToString()).ToList();
        async Task GoTo(string formula) => await Press("j", $"{readings.IndexOf(formula) + 1}", "Enter");
        await Display("ex:chain3.clls");
        await GoTo("f1(a0, f2(a1, f3(a2, a3)))");
        await Expect(".moved").ToHaveCountAsync(0);
        await GoTo("f1(a0, f3(f2(a1, a2), a3))");
        await Expect("#difference").ToContainTextAsync("“f3” outscopes “f2”.");
        await Expect("#formula .moved").ToHaveTextAsync(["f3", "f2"]);
        await Expect(".node.moved text").ToHaveTextAsync(["f2", "f3"]);

        await Press("k");
        await GoTo("f2(f1(a0, a1), f3(a2, a3))");
        await GoTo("f3(f1(a0, f2(a1, a2)), a3)");
        await Expect("#kept-scope-order").ToHaveTextAsync("f1 > f3 > [f2]");
        await Expect("#difference").ToContainTextAsync("“f3” outscopes “f1”.");
        await Press("k");
        await Expect("#kept-formula").ToHaveCountAsync(0);
    }

    [FactWith("chromium")]
    public async Task Readings_are_listed_a_page_at_a_time()
    {
        var readings = Usr.Load("ex:researcher.mrs").Solve();
        string[] entries = [.. readings.Select((reading, i) => $"{i + 1} {reading.Convert("scopes")}")];
        await Display("ex:researcher.mrs");
        await Press("l");
        await Expect("#listed li").ToHaveTextAsync(entries[..10]);
        await Page.ClickAsync("#next-page");
        await Expect("#listed li").ToHaveTextAsync(entries[10..]);
        await Page.ClickAsync("#listed button >> nth=0");
        await ExpectFormula(readings[10].ToString());
        await Press("p");
        await Expect("#listed [aria-current]").ToHaveTextAsync(entries[9]);
    }

    [FactWith("chromium")]
    public async Task The_chart_unfolds_lights_up_splits_and_deletes_them()
    {
        await Display("ex:chain3.clls");
        await Page.ClickAsync("#show-chart");
        await Expect(".split small").ToHaveTextAsync(["2 readings", "1 reading", "2 readings"]);
        await Page.FocusAsync(".split button:has-text('f1')");
        await Expect(".node[data-mark=root]:not(.hole)").ToHaveAttributeAsync("data-name", "x1");
        await Expect(".node[data-mark=first]").ToHaveAttributeAsync("data-name", "y0");
        await Expect(".node[data-mark=second] .badge").ToHaveTextAsync(["2", "2", "2", "2", "2"]);

        await Press("Enter");
        await Page.ClickAsync("#chart button:has-text('below xr1')");
        await Page.ClickAsync(".split .split [aria-label='Delete the split at f2']");
        await Expect("#count").ToHaveTextAsync("4 readings of 5");
        await Expect(".split small").ToHaveTextAsync(["1 reading", "1 reading", "2 readings"]);
        await Press("u");
        await Expect("#count").ToHaveTextAsync("5 readings");
    }

    [FactWith("chromium")]
    public async Task A_huge_chart_opens_at_once_and_building_it_can_be_cancelled()
    {
        await RunDisplay("ex:long.mrs", "--max-memory", "8G");
        string all = await Page.InnerTextAsync("#count");
        await Press("c");
        await Page.ClickAsync("[aria-label^='Delete the split'] >> nth=0");
        await Page.ClickAsync("#cancel");
        await Expect("#count").ToHaveTextAsync("Cancelled.");
        // This needs the chart's lock, so it shows that the work has really stopped.
        await Page.ClickAsync("#undo");
        await Expect("#count").ToHaveTextAsync(all);
    }

    [FactWith("chromium")]
    public async Task A_chart_that_passes_the_memory_limit_is_an_error_to_recover_from()
    {
        await RunDisplay("ex:long.mrs", "--max-memory", "8M");
        await Press("c");
        await Page.ClickAsync("[aria-label^='Delete the split'] >> nth=0");
        await Expect("#count").ToContainTextAsync("memory limit of 8 MB");
        await Press("u", "r");
        await Expect("#formula").ToBeVisibleAsync();
    }

    [FactWith("chromium")]
    public async Task The_drawing_pans_zooms_and_fits()
    {
        await Display("ex:chain3.clls");
        async Task<(double X, double Width)> Place() =>
            await Page.Locator("#viewport svg").BoundingBoxAsync() is { } box
                ? (Math.Round(box.X), Math.Round(box.Width))
                : default;
        var fitted = await Place();
        await Page.FocusAsync("#viewport");
        await Press("ArrowLeft");
        Assert.Equal((fitted.X + 60, fitted.Width), await Place());
        await Page.DragAndDropAsync("#viewport", "#viewport",
            new() { SourcePosition = new() { X = 50, Y = 9 }, TargetPosition = new() { X = 90, Y = 9 } });
        Assert.Equal((fitted.X + 100, fitted.Width), await Place());
        await Press("+");
        Assert.True((await Place()).Width > fitted.Width);
        await Press("f");
        Assert.Equal(fitted, await Place());
    }
}
