using Utool.Codecs.Codegen;
using Utool.Codecs.Dot;
using Utool.Codecs.Gxl;
using Utool.Codecs.Latex;
using Utool.Codecs.Logic;
using Utool.Codecs.Mrs.Json;
using Utool.Codecs.Mrs.Simple;
using Utool.Codecs.Oz;
using Utool.Codecs.Pluggings;
using Utool.Codecs.Scopes;
using Utool.Codecs.Svg;
using Utool.Codecs.Trees;
using Utool.Codecs.UDraw;

namespace Utool.Codecs;

/// <summary>The output codecs that come with Utool, in the order in which they are listed.</summary>
internal static class BundledOutputs
{
    public static OutputCodec[] Create() =>
    [
        new OzOutput(),
        new GxlOutput(),
        new DotOutput(),
        new UDrawOutput(),
        PluggingOutput.Oz,
        PluggingOutput.Lkb,
        PluggingOutput.Groovy,
        TermOutput.Oz,
        TermOutput.Prolog,
        new CodegenOutput(),
        new SimpleMrsOutput(),
        new MrsJsonOutput(),
        new FormulaOutput(),
        new ScopesOutput(),
        new JsonTreeOutput(),
        LogicOutput.Tptp,
        LogicOutput.SmtLib,
        new LatexOutput(),
        new SvgOutput(),
    ];
}
