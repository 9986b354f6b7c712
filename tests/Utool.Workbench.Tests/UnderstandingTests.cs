using static Utool.Workbench.Tests.Treebank;

namespace Utool.Workbench.Tests;

/// <summary>Words, links between the views, findings and terms.</summary>
public sealed class UnderstandingTests(Chromium.Instance chromium) : PageTest(chromium)
{
    [FactWith("chromium")]
    public async Task Scope_bearers_go_by_their_words_and_labels_show_variables()
    {
        string[] words = ["every dog", "a cat"];
        await Display("ex:every-dog.mrs");
        foreach (string place in (string[])["#scopers b", "#upper option", "#viewport .words"])
        {
            await Expect(place).ToHaveTextAsync(words, new() { IgnoreCase = true });
        }
        await Expect(".node[data-name=h1] text").ToHaveTextAsync("_chase_v_1[x3, x8]");
        await Press("v", "c");
        await Expect(".node[data-name=h1] text").ToHaveTextAsync("_chase_v_1");
        await Expect(".split span").ToHaveTextAsync(words, new() { IgnoreCase = true });
    }

    [FactWith("chromium")]
    public async Task Pointing_at_a_word_a_fragment_a_source_line_or_a_part_of_the_formula_marks_the_others()
    {
        await Display("ex:every-dog.mrs");
        await Press("n");
        foreach (string part in (string[])[
            "#sentence :text-is('a')", ".node[data-name=h9] rect", "#lines [data-line='7'] > [data-means] >> nth=0",
            "#formula :text-is('_a_q')", "#scope-order :text-is('a cat')", "#scopers button >> nth=1"])
        {
            await Page.HoverAsync("h1");
            await Expect(".linked").ToHaveCountAsync(0);
            var box = (await Page.Locator(part).BoundingBoxAsync())!;
            await Page.Mouse.MoveAsync(box.X + 3, box.Y + 5);

            await Expect("#sentence .linked").ToHaveTextAsync(["a", "cat"]);
            await Expect(".node.linked").ToHaveAttributeAsync("data-name", "h9");
            await Expect("#lines > div:has(> .linked)").ToHaveAttributeAsync("data-line", "7");
            await Expect("#formula .linked:not(.variable)").ToHaveTextAsync("_a_q");
            await Expect("#scope-order .linked").ToHaveTextAsync("a cat");
            await Expect("#scopers .linked b").ToHaveTextAsync("a cat");
            await Expect("#scopers .linked").Not.ToHaveCSSAsync("background-color", "rgba(0, 0, 0, 0)");
        }
    }

    [FactWith("chromium")]
    public async Task Pointing_at_a_variable_marks_its_uses_and_the_caret_points_too()
    {
        await Display("ex:every-dog.mrs");
        await Page.HoverAsync(".node[data-name=h7] .variable");
        await Expect("#sentence .linked").ToHaveTextAsync(["Every", "dog", "chased"]);
        await Expect("#lines .variable.linked").ToHaveTextAsync(["x3", "x3", "x3"]);

        await Page.FocusAsync("#source");
        await Press("Control+End", "ArrowUp", "End", "Control+ArrowLeft", "Control+ArrowLeft", "Control+ArrowLeft");
        await Expect(".qeq.linked").ToHaveAttributeAsync("data-to", "h12");
    }

    [FactWith("chromium")]
    public async Task Spans_count_characters_and_a_one_line_MRS_is_linked_and_formatted_on_request()
    {
        string text = "SENT: 𠮷very dog chased a cat.\n" + OneLine(Example("every-dog.mrs"));
        await Display();
        await Paste(text);
        await Page.HoverAsync(".node[data-name=h12] rect", new() { Position = new() { X = 3, Y = 3 }, Force = true });
        await Expect("#sentence .linked").ToHaveTextAsync("cat");
        await Expect("#lines > div > .linked").ToHaveTextAsync("[ _cat_n_1<19:22> LBL: h12 ARG0: x8 ]");

        await Page.ClickAsync("#narrow");
        await Page.ClickAsync("#format");
        await Expect("#lines > div:has-text('LBL')").ToHaveCountAsync(5);
        await Expect("#count").ToHaveTextAsync("1 reading of 2");
        await Expect("#sentence").ToContainTextAsync("𠮷very dog");
        await Page.ClickAsync("#format");
        await Expect("#source").ToHaveValueAsync(text);
    }

    [FactWith("chromium")]
    public async Task Spans_that_count_tokens_mark_whole_words()
    {
        await Display();
        await Paste("""
            SENT: 子供 が 笑っ た
            [ LTOP: h0 INDEX: e2 RELS: < [ udef_q<0:1> LBL: h3 ARG0: x4 RSTR: h5 BODY: h6 ]
              [ _kodomo_n<0:1> LBL: h7 ARG0: x4 ] [ _warau_v<2:3> LBL: h1 ARG0: e2 ARG1: x4 ] >
              HCONS: < h0 qeq h1 h5 qeq h7 > ]
            """);
        await Page.HoverAsync("#sentence :text-is('笑っ')");
        await Expect(".node.linked").ToHaveAttributeAsync("data-name", "h1");
        await Expect("#scopers b").ToHaveTextAsync("子供");
    }

    [FactWith("chromium")]
    public async Task A_dropped_qeq_is_announced_and_marked_at_its_line_and_in_the_graph()
    {
        await Display();
        await Paste(DroppedQeq);
        await Expect(".serious #finding-summary").ToContainTextAsync("1 dropped qeq");
        await Expect("#finding-list button >> nth=0").ToContainTextAsync("dangling-qeq at line 9");
        await Expect("#lines [data-line='9'].flagged mark").ToContainTextAsync(["h10 qeq h99"]);
        await Expect("#finding-list button >> nth=0").ToContainTextAsync("_a_q “a cat”");
        await Expect(".node:is([data-name=h9], [data-name=h10]) .badge").ToHaveTextAsync(["!", "!"]);
        await Page.ClickAsync("#finding-list button >> nth=0");
        int caret = await Page.Locator("#source").EvaluateAsync<int>("source => source.selectionStart");
        Assert.Equal(DroppedQeq.IndexOf("h10 qeq"), caret);

        await Page.FillAsync("#source", Example("every-dog.mrs"));
        await Expect("#findings").ToBeHiddenAsync();
        await Expect(".flagged, .badge").ToHaveCountAsync(0);
    }

    [FactWith("chromium")]
    public async Task The_repair_switch_gives_a_refused_MRS_its_readings()
    {
        await Display();
        await Paste(UnboundVariable);
        await Expect("#count").ToHaveTextAsync("Not read");
        await Expect("#finding-list").ToContainTextAsync("unbound-variable");
        await Page.CheckAsync("#repair");
        await Expect("#count").ToHaveTextAsync("2 readings");
        await Expect("#finding-list .repaired").ToContainTextAsync("x8");
        await Expect("#finding-list").Not.ToContainTextAsync("With Repair");
        await Page.UncheckAsync("#repair");
        await Expect("#count").ToHaveTextAsync("Not read");
    }

    [FactWith("chromium")]
    public async Task Examples_have_their_sentences_as_titles_and_terms_explain_themselves()
    {
        await Display();
        var names = await Page.Locator("#welcome-examples small").AllTextContentsAsync();
        Assert.Equal(UtoolInfo.Examples.Where(name => CodecRegistry.Default.InputFor(name) is not null), names);
        Assert.Empty(names.Intersect(await Page.Locator("#welcome-examples span").AllTextContentsAsync()));
        await Page.ClickAsync("#welcome-examples :text('Every chef hired a cook whose knife was sharp.')");
        await Page.ClickAsync("#no-net summary");
        await Expect("#no-net").ToContainTextAsync("must stand above");
        await Expect("#legend span:visible").ToHaveTextAsync(["hole", "qeq", "dominance"]);
        await Idle();
        var unexplained = await Page.EvaluateAsync<string[]>("""
            () => [...document.querySelectorAll(".term, [data-term], #reductions label, #codec-options label")]
              .filter((term) => !/\w{2,}.*\.$/.test(term.title)).map((term) => term.textContent)
            """);
        Assert.Empty(unexplained);
        await Expect("#classes .term").ToHaveCountAsync(7);

        await Choose("Examples", "Every passenger boarded a ferry.");
        await Expect("#count").ToHaveTextAsync("2 readings");
        await Expect("#no-net").ToBeHiddenAsync();
        await Choose("Help", "Terms");
        await Expect("#term-list dt:text-is('qeq') + dd").ToContainTextAsync("only quantifiers in between");
    }
}
