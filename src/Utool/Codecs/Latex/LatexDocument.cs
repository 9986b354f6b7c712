namespace Utool.Codecs.Latex;

internal enum LatexForm
{
    Formula,
    Tree,
    Graph,
}

/// <summary>What stands around formulas, trees and graphs in a document of their own, with a page for each.</summary>
internal static class LatexDocument
{
    public const string End = @"\end{document}";

    /// <summary>pdfLaTeX would stop at a letter that it lacks, and LuaLaTeX would leave it out.</summary>
    private const string Fonts = """
        % Use lualatex for scripts other than Latin. pdflatex shows such a letter's number in a box.
        \usepackage{iftex,graphicx}
        \makeatletter
        \ifPDFTeX
          \usepackage[T1]{fontenc}
          \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
          \def\utool@box#1:#2\relax{\resizebox{1em}{1.6ex}{\fboxsep=1pt\fbox{\upshape\ttfamily
            \expandafter\UTFviii@hexnumber\expandafter{\the\numexpr\decode@UTFviii#2\relax}}}}
          \def\UTFviii@undefined@err#1{\expandafter\utool@box\string#1\relax}
        \fi
        \ifLuaTeX
          \usepackage{fontspec}
          \def\utool@fonts{}
          \@for\utool@font:=DejaVu Sans,Noto Sans CJK JP,Arial Unicode MS,Microsoft YaHei\do{%
            \IfFontExistsTF{\utool@font}{\edef\utool@fonts{\utool@fonts"\utool@font:",}}{}}
          \ifx\utool@fonts\@empty\else
            \directlua{luaotfload.add_fallback("others", {\utool@fonts})}
            \setmainfont{Latin Modern Roman}[RawFeature={fallback=others}]
            \setsansfont{Latin Modern Sans}[RawFeature={fallback=others}]
          \fi
        \fi
        \makeatother
        """;

    /// <summary>As the class standalone would, which small installations of TeX lack.</summary>
    private const string Sheet = """
        % Each sheet is a page of its own size.
        \ifLuaTeX \let\pdfpagewidth\pagewidth \let\pdfpageheight\pageheight \fi
        \newsavebox\content
        \newenvironment{sheet}{\begin{lrbox}{\content}}{\end{lrbox}%
          \pdfpagewidth=\dimexpr\wd\content+16pt\relax \hoffset=\dimexpr8pt-1in\relax
          \pdfpageheight=\dimexpr\ht\content+\dp\content+16pt\relax \voffset=\hoffset
          \shipout\box\content}
        """;

    public static string Start(LatexForm form)
    {
        string package = form switch
        {
            LatexForm.Formula => "",
            LatexForm.Tree => "\\usepackage{forest}\n",
            _ => "\\usepackage{tikz}\n",
        };
        return $"\\documentclass{{article}}\n{package}{Fonts}\n{Sheet}\n\\begin{{document}}\n".ReplaceLineEndings("\n");
    }

    /// <summary>What stands before and after a page. A formula on one line is a paragraph, and needs a width.</summary>
    public static (string Start, string End) Page(bool isParagraph) => isParagraph
        ? ("\\begin{sheet}\\begin{minipage}{16cm}\\raggedright\n", "\n\\end{minipage}\\end{sheet}")
        : ("\\begin{sheet}\n", "\n\\end{sheet}");
}
