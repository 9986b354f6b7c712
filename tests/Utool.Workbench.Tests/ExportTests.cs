using System.Buffers.Binary;
using System.Text;
using System.Xml.Linq;
using Microsoft.Playwright;

namespace Utool.Workbench.Tests;

public sealed class ExportTests(Chromium.Instance chromium) : PageTest(chromium)
{
    private readonly Usr usr = Usr.Load("ex:every-dog.mrs");

    [FactWith("chromium")]
    public async Task Pictures_are_saved_dark_on_light_whatever_the_theme()
    {
        await Display("ex:every-dog.mrs");
        await Choose("View", "Dark");
        await Expect("#viewport .nodes").ToHaveCSSAsync("fill", "rgb(230, 233, 238)");
        string svg = await SavedText("every-dog.svg", () => Choose("File", "Export SVG"));
        Assert.Equal(usr.Convert("domgraph-svg", "variables=true,words=true"), svg);

        byte[] png = await Saved("every-dog.png", () => Choose("File", "Export PNG"));
        Assert.Equal("PNG"u8, png.AsSpan(1, 3));
        Assert.Equal(3 * (int)XElement.Parse(svg).Attribute("width")!,
            BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)));
        Assert.InRange(await Page.EvaluateAsync<double>("""
            async (bytes) => {
              const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
              const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
              context.drawImage(image, 0, 0);
              const { data } = context.getImageData(0, 0, image.width, image.height);
              return data.filter((value, i) => i % 4 === 0 && value < 100).length / (data.length / 4);
            }
            """, Array.ConvertAll(png, value => (int)value)), 0.002, 0.2);

        await Press("n");
        Assert.DoesNotContain("dominance", await SavedText("every-dog-1.svg", () => Choose("File", "Export SVG")));
    }

    [FactWith("chromium")]
    public async Task Printing_puts_the_drawing_alone_on_one_page()
    {
        await Display("ex:long.mrs");
        await Page.EvaluateAsync("() => { window.print = () => { document.title = 'printed'; }; }");
        await Choose("File", "Print or save as PDF…");
        await Assertions.Expect(Page).ToHaveTitleAsync("printed");
        Assert.Matches(@"(?s)^%PDF.*/Type /Pages\s+/Count 1\b", Encoding.Latin1.GetString(await Page.PdfAsync()));
        await Page.EmulateMediaAsync(new() { Media = Media.Print });
        await Expect("#source").ToBeHiddenAsync();
        await Expect("#viewport svg").ToBeInViewportAsync(new() { Ratio = 0.99f });
    }

    [FactWith("chromium")]
    public async Task Just_the_codecs_that_can_write_the_graph_are_offered_each_with_a_preview()
    {
        await Display("ex:every-dog.mrs");
        await Press("x");
        string[] fitting = Fitting(codec => usr.Convert(codec));
        await Expect("#export-codec option").ToHaveTextAsync(fitting);
        Assert.DoesNotContain("formula", fitting);
        Assert.Contains("latex", fitting);
        foreach (string codec in fitting)
        {
            await Page.SelectOptionAsync("#export-codec", codec);
            await Expect("#export-preview").ToHaveJSPropertyAsync("textContent", usr.Convert(codec));
            await Expect("#export-options label[title='']").ToHaveCountAsync(0);
        }
        await Page.SelectOptionAsync("#export-codec", "domcon-oz");
        Assert.Equal(usr.Convert("domcon-oz"), await Copied("#export-copy"));
        Assert.Equal(usr.Convert("domcon-oz"), await Exported("every-dog.clls"));

        await Choose("Examples", "Every chef hired a cook whose knife was sharp.");
        await Idle();
        await Press("x");
        await Expect("#export-codec option").ToHaveTextAsync(Fitting(codec => Usr.Load("ex:whose.mrs").Convert(codec)));
    }

    [FactWith("chromium")]
    public async Task Readings_are_exported_singly_or_as_a_list_with_options()
    {
        var readings = usr.Solve();
        await Display("ex:every-dog.mrs");
        await Press("n", "n", "x");
        await Page.SelectOptionAsync("#export-codec", "tptp");
        await Expect("#export-preview").ToContainTextAsync("fof(");
        await Page.SelectOptionAsync("#export-codec", "latex");
        await Page.SelectOptionAsync("#export-options [name=form]", "tree");
        Assert.Equal(readings[1].Convert("latex", "form=tree") + "\n", await Copied("#export-copy"));
        await Page.SelectOptionAsync("#export-codec", "domgraph-dot");
        await Page.SelectOptionAsync("#export-options select", "true");
        Assert.Equal(readings[1].Convert("domgraph-dot", "enforceEdgeOrder=true") + "\n",
            await Exported("every-dog-2.dg.dot"));

        await Press("x");
        await Page.SelectOptionAsync("#export-what", "readings");
        await Expect("#export-codec option:text-is('domgraph-svg')").ToHaveCountAsync(0);
        await Page.SelectOptionAsync("#export-codec", "formula");
        Assert.Equal($"{readings[0]}\n{readings[1]}\n", await Exported("every-dog-readings.formula"));
    }

    private static string[] Fitting(Func<string, string> convert)
    {
        var names = CodecRegistry.Default.Outputs.Select(codec => codec.Name);
        return [.. names.Where(name => Record.Exception(() => convert(name)) is null)];
    }

    private Task<string> Exported(string name) => SavedText(name, () => Page.ClickAsync("#export-save"));
}
