using System.Text.RegularExpressions;

namespace Utool.Tests;

/// <summary>Compiles what the codec latex writes, and reads the pages back with Poppler.</summary>
public sealed class LatexTests : IDisposable
{
    private readonly Shell shell = new();

    public void Dispose() => shell.Dispose();

    [FactWith("pdflatex", "pdftotext")]
    public Task Formulas_compile_with_any_words() => CompileOddWords("form=formula", "form=formula,indent=true,words=true");

    [FactWith("pdflatex", "pdftotext")]
    public Task Graphs_compile_with_any_words() => CompileOddWords("form=graph,nodes=both,variables=true,words=true");

    [FactWith("pdflatex", "pdftotext")]
    public Task Trees_compile_with_any_words() => CompileOddWords("form=tree,nodes=both,variables=true,words=true");

    [FactWith("pdflatex", "pdftotext")]
    public async Task A_document_has_a_page_for_each_reading()
    {
        const string Command = "solve -O latex --output-codec-options standalone=true,words=true --best 2";
        string[] pages = await Compile(Shell.Run($"{Command} ex:every-dog.mrs").Output);
        Assert.Equal(
            ["every(x3,dog(x3),a(x8,cat(x8),chase(e2,x3,x8)))", "a(x8,cat(x8),every(x3,dog(x3),chase(e2,x3,x8)))"], pages);
    }

    [LuaLatexFact]
    public async Task LuaLaTeX_prints_other_scripts()
    {
        var reading = Usr.Parse("[label(x 'Łąka Сова 猫头鹰')]").Solve().Single();
        Assert.Equal(["ŁąkaСова猫头鹰"], await Compile(reading.Convert("latex", "standalone=true"), "lualatex"));
    }

    [Fact]
    public void Without_standalone_there_is_only_what_goes_into_a_paper()
    {
        Assert.Equal(
            "$\\textit{f\\_1}(\\allowbreak \\textit{a})$\n",
            Shell.Run("solve -O latex -", "[label(x f_1(h)) label(y a) dom(h y)]").Output);
        Assert.Matches(
            @"(?s)^\\begin{tikzpicture}.*\\end{tikzpicture}\n$", Shell.Run("convert -O latex ex:whose.mrs").Output);
    }

    [Fact]
    public void Odd_words_are_quoted_in_plain_formulas_and_scopes()
    {
        foreach (string word in OddWords.All)
        {
            var reading = OddWords.Mrs(word, word).Solve().First();
            static string Unquoted(string text) => Regex.Replace(text, @"""(\\.|[^""\\])*""", "Q", RegexOptions.Singleline);
            Assert.Matches(
                @"^proper_q\(x3,\n  named\(x3, Q\),\n  neg\(e8,\n    [^\s(),""]+\(e2, x3\)\)\)\z",
                Unquoted(reading.Convert("formula", "indent=true")));
            Assert.Matches(@"^[^\n\[\]>""]+ > not\z", Unquoted(reading.Convert("scopes")));
        }
    }

    private static string WithoutBlanks(string text) => Regex.Replace(text, @"\s", "");

    /// <summary>One document, with a page for each set of options, whose labels are all the odd words.</summary>
    private async Task CompileOddWords(params string[] variants)
    {
        var usr = OddWords.Mrs("_" + string.Join(' ', OddWords.All), string.Join(' ', OddWords.All.Reverse()));
        var graph = new GraphBuilder().Label("top", "top", [.. OddWords.All.Select(word => $"{word}.")]);
        foreach (string word in OddWords.All) graph.Label($"{word}.", word);

        string[] documents =
        [
            .. from options in variants
               from reading in new[] { usr.Solve().First(), new Usr(graph.Build()).Solve().Single() }
               select reading.Convert("latex", $"standalone=true,{options}"),
        ];
        const string Start = "\\begin{document}\n", End = @"\end{document}";
        string sheets = string.Concat(documents.Select(document => document.Split(Start)[1].Replace(End, "")));
        string[] pages = await Compile(documents[0].Split(Start)[0] + Start + sheets + End);

        Assert.Equal(documents.Length, pages.Length);
        // Captions of an MRS are cut short, so the plain graphs show that each word is printed as it is.
        foreach (string page in pages.Where((_, i) => i % 2 == 1))
        {
            string typed = page.Replace('’', '\'').Replace('‘', '`');
            Assert.All(OddWords.Ascii, word => Assert.Contains(WithoutBlanks(word), typed));
        }
    }

    /// <returns>The text of each page.</returns>
    private async Task<string[]> Compile(string document, string engine = "pdflatex")
    {
        string path = shell.Save("paper.tex", document);
        var latex = await Programs.Run(
            engine,
            ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", $"-output-directory={shell.Folder}", path]);
        Assert.True(latex.Code == 0, string.Join('\n', latex.Lines.TakeLast(15)));
        var text = await Programs.Run("pdftotext", ["-raw", Path.ChangeExtension(path, "pdf"), "-"]);
        return [.. text.Output.Split('\f').SkipLast(1).Select(WithoutBlanks)];
    }

    /// <summary>scripts/test leaves these packages out, since they are large and slow to start for the first time.</summary>
    private sealed class LuaLatexFactAttribute : FactAttribute
    {
        public LuaLatexFactAttribute()
        {
            string[] needed =
            [
                "texlive/texmf-dist/tex/luatex/luaotfload",
                "fonts/opentype/noto/NotoSansCJK-Regular.ttc",
                "fonts/truetype/dejavu",
            ];
            if (!needed.All(path => Path.Exists($"/usr/share/{path}")))
            {
                Skip = "needs Debian's texlive-luatex, fonts-noto-cjk and fonts-dejavu-core";
            }
        }
    }
}
