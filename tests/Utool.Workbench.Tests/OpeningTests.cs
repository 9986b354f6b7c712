using System.Text;
using static Utool.Workbench.Tests.Treebank;

namespace Utool.Workbench.Tests;

public sealed class OpeningTests(Chromium.Instance chromium) : PageTest(chromium)
{
    [FactWith("chromium")]
    public async Task An_example_and_a_pasted_MRS_get_tabs_that_outlive_a_reload()
    {
        await Display();
        await Choose("Examples", "The chain of length 3: three binary fragments over four leaves.");
        await Expect("#count").ToHaveTextAsync("5 readings");
        await Expect("#classes").ToContainTextAsync("7 fragments · weakly normal · normal · compact");
        await Expect("#viewport .dominance").ToHaveCountAsync(6);
        await Choose("View", "Names");
        await Expect("#viewport text:has-text('xl1')").ToBeVisibleAsync();

        await Paste(Example("every-dog.mrs"));
        await Expect("#count").ToHaveTextAsync("2 readings");
        await Expect("#sentence").ToHaveTextAsync("Every dog chased a cat.");
        await Press("n", "n");
        await Page.ReloadAsync();
        await Expect("[role=tab]").ToHaveTextAsync(["chain3.clls", "Every dog chased a cat."]);
        await Expect("#number").ToHaveValueAsync("2");
        await Expect("#formula").ToContainTextAsync("_every_q(x3");

        await Press("w");
        await Expect("#count").ToHaveTextAsync("5 readings");
        await Page.ReloadAsync();
        await Expect("[role=tab]").ToHaveTextAsync(["chain3.clls"]);
    }

    [FactWith("chromium")]
    public async Task Typing_redraws_and_shows_errors_at_their_line_and_conflicts_in_the_graph()
    {
        await Display("ex:chain3.clls");
        await Page.FillAsync("#source", "[label(x f(h))\n label(y a)\n dom(h, ]");
        await Expect("#problems .error").ToContainTextAsync("line 3");
        await Expect("#lines .wrong").ToHaveAttributeAsync("data-line", "3");

        await Page.FillAsync("#source", "[label(x f(h k)) label(y a) label(z b) dom(h y) dom(k y) dom(k z)]");
        await Expect("#count").ToHaveTextAsync("0 readings");
        await Expect("#lines .wrong").ToHaveCountAsync(0);
        await Expect("#scopers button").ToHaveTextAsync(["h dominates y (a)", "k dominates y (a)"]);
        await Expect(".dominance[data-mark=conflict][data-to=y]").ToHaveCountAsync(2);
        await Expect(".node[data-mark=conflict] .badge").ToHaveTextAsync(["!", "!", "!"]);

        await Page.FillAsync("#source", "[label(x f(i)) label(i g(h)) label(y a) dom(i y)]");
        await Page.CheckAsync("#general");
        await Expect("#count").ToHaveTextAsync("1 reading");
    }

    [FactWith("chromium")]
    public async Task Markup_in_labels_sentences_and_names_stays_text()
    {
        const string Markup = "<img src=x onerror=alert(1)>";
        await Display();
        await Paste($"SENT: {Markup}\n" + Example("every-dog.mrs")
            .Split('\n', 2)[1].Replace("_every_q", $"\"{Markup}\""));
        await Expect("#sentence").ToHaveTextAsync(Markup);
        await Expect(".node[data-name=h4] text").ToContainTextAsync(Markup);
        await Expect("#scopers button >> nth=0").ToContainTextAsync(Markup);
        await Press("n", "c");
        await Expect("#formula").ToContainTextAsync(Markup);
        await Expect("#chart").ToContainTextAsync("<img");
        await Expect("img").ToHaveCountAsync(0);
    }

    [FactWith("chromium")]
    public async Task Files_are_picked_or_dropped_in_any_encoding()
    {
        const string Text = "[label(x 'blåbær')]";
        await Display();
        await Pick(() => Choose("File", "Open…"), "packed.clls.gz", Gzip(Encoding.Unicode.GetBytes("\uFEFF" + Text)));
        await Expect(".node text").ToHaveTextAsync("blåbær");

        await Page.EvaluateAsync("""
            (bytes) => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([new Uint8Array(bytes)], "latin.clls"));
              document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
            }
            """, Encoding.Latin1.GetBytes(Text.Replace("blå", "jord")).Select(letter => (int)letter).ToArray());
        await Expect(".node text").ToHaveTextAsync("jordbær");

        await Pick(() => Choose("File", "Open…"), "damaged.mrs.gz", [0x1F, 0x8B, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
        await Expect("#notice").ToContainTextAsync("cannot read damaged.mrs.gz");
    }

    [FactWith("chromium")]
    public async Task The_server_button_lets_display_requests_open_tabs()
    {
        await Display();
        await Page.ClickAsync("#server");
        await Expect("#server").ToHaveAttributeAsync("aria-pressed", "true");
        int port = int.Parse((await Page.InnerTextAsync("#server")).Split(' ')[^1]);
        Assert.Equal("<result code='0' />", await RunningUtool.Ask(port,
            "<utool cmd='display'><usr codec='chain' name='&lt;b&gt;four' string='4' /></utool>"));
        await Expect("[role=tab]").ToHaveTextAsync("<b>four");
        await Expect("#count").ToHaveTextAsync("14 readings");

        await Page.ClickAsync("#server");
        await Expect("#server").ToContainTextAsync("off");
    }

    [FactWith("chromium")]
    public async Task Quit_by_keyboard_ends_the_process_with_0()
    {
        await RunDisplay("ex:chain3.clls");
        await Press("Tab", "Enter", "ArrowUp");
        await Expect(":focus").ToHaveTextAsync("Quit");
        await Press("Enter");
        Assert.Equal(0, await Utool.ExitCode());
        await Expect("#welcome").ToContainTextAsync("has ended");
    }

    [FactWith("chromium")]
    public async Task Closing_the_page_ends_the_process_but_reloading_does_not()
    {
        await RunDisplay("ex:chain3.clls");
        await Page.ReloadAsync();
        await Task.Delay(WorkbenchOptions.DefaultLinger + TimeSpan.FromSeconds(1));
        Assert.False(Utool.Process.HasExited);
        await Page.CloseAsync();
        Assert.Equal(0, await Utool.ExitCode());
    }
}
