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

    public static string Start(LatexForm form)
    {
        string package = form switch
        {
            LatexForm.Formula => "varwidth",
            LatexForm.Tree => "forest",
            _ => "tikz",
        };
        // A formula is a paragraph, and needs a width at which to break.
        string page = form == LatexForm.Formula ? @"{\begin{varwidth}{16cm}\raggedright}{\end{varwidth}}" : "{}{}";
        string start = $$"""
            \documentclass[multi=sheet, border=8pt]{standalone}
            \usepackage{{{package}}}
            {{Fonts}}
            \newenvironment{sheet}{{page}}
            \begin{document}

            """;
        return start.ReplaceLineEndings("\n");
    }
}
