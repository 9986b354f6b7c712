using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using static Utool.Workbench.Tests.Treebank;

namespace Utool.Workbench.Tests;

/// <summary>Small screens, the focus, and accessibility.</summary>
public sealed class ScreenTests(Chromium.Instance chromium) : PageTest(chromium)
{
    [FactWith("chromium")]
    public async Task Small_screens_show_the_count_the_formula_and_the_whole_drawing()
    {
        Task ExpectWhole(string selector) => Expect(selector).ToBeInViewportAsync(new() { Ratio = 0.99f });
        await Page.SetViewportSizeAsync(1280, 720);
        await Display("ex:long.mrs");
        await Expect("#source").ToBeHiddenAsync();
        await ExpectWhole("#viewport svg");
        await Page.HoverAsync("#sentence :text-is('glacier')");
        await Expect("#lens").ToContainTextAsync("_glacier_n_1");
        await Page.ClickAsync("#sentence :text-is('glacier')");
        await Expect("#lens").ToBeHiddenAsync();
        await ExpectWhole(".node:has-text('_glacier_n_1')");
        Assert.InRange((await Page.Locator(".node:has-text('_glacier_n_1')").BoundingBoxAsync())!.Height, 15, 20);

        await Press("n");
        var tree = (await Page.Locator("#viewport").BoundingBoxAsync())!;
        Assert.True((await Page.Locator("#formula").BoundingBoxAsync())!.X >= tree.X + tree.Width);
        await Press("s");
        await Page.SelectOptionAsync("[name=labelStyle]", "rich");
        await Idle();
        await Expect("#source").ToBeVisibleAsync();

        await Page.SetViewportSizeAsync(800, 600);
        await Press("Escape", "s");
        foreach (string part in (string[])["#count", "#formula", "#scope-order", "#viewport svg"])
        {
            await ExpectWhole(part);
        }
        await Press("m");
        await Expect("#formula").ToBeHiddenAsync();
        await Page.ClickAsync("#menus button:text-is('Examples')");
        await ExpectWhole("[role=menu]");
    }

    [FactWith("chromium")]
    public async Task Keys_stay_commands_after_a_jump_and_narrowing_leaves_the_focus_alone()
    {
        await Display("ex:researcher.mrs");
        await Press("j", "3", "Enter", "n");
        await Expect("#number").ToHaveValueAsync("4");

        await Page.FocusAsync("#narrow");
        await Press("Enter");
        await Expect("#steps li").ToHaveCountAsync(1);
        await Expect("#narrow").ToBeFocusedAsync();
        while (await Page.IsVisibleAsync("#narrow")) await Press("Enter");
        await Expect("#count").ToHaveTextAsync("1 reading of 14");
        await Expect("#count").ToBeFocusedAsync();
    }

    [FactWith("chromium")]
    public async Task Axe_finds_nothing_in_either_theme()
    {
        WriteProfile(
            Folder, ("Every dog chased   cats.", OneLine(UnboundVariable)), ("Cut off.", "[ TOP:"), ("Dog.", null));
        await RunDisplay(Folder);
        // This leaves axe in the page, where later runs are much quicker than through the package.
        Assert.Empty((await Page.RunAxe()).Violations);
        await AssertAccessible();
        await Page.ClickAsync("#rows button >> nth=0");
        await Page.CheckAsync("#repair");
        await Page.HoverAsync("#scopers button >> nth=0");
        await AssertAccessible();

        await Choose("Examples", "Every chef hired a cook whose knife was sharp.");
        await Idle();
        await Page.CheckAsync("#equivalences");
        await Press("Escape", "s", "n");
        await AssertAccessible();
        await Page.UncheckAsync("#equivalences");
        await Press("s", "k", "n", "l");
        await Page.ClickAsync("#menus button >> nth=3");
        await AssertAccessible();
        await Press("Escape", "c", "x");
        await AssertAccessible();
        await Press("Escape", "w", "w");
        await AssertAccessible();
    }

    private async Task AssertAccessible()
    {
        await Idle();
        foreach (var scheme in (ColorScheme[])[ColorScheme.Light, ColorScheme.Dark])
        {
            await Page.EmulateMediaAsync(new() { ColorScheme = scheme });
            string[] faults = await Page.EvaluateAsync<string[]>("""
                async () => (await axe.run({ resultTypes: ["violations"] })).violations
                  .flatMap((rule) => rule.nodes.map((node) => `${rule.id}: ${node.html}`))
                """);
            Assert.True(faults.Length == 0, $"{scheme}: {string.Join('\n', faults)}");
        }
    }
}
