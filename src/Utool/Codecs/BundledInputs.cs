using Utool.Codecs.Chain;
using Utool.Codecs.Gxl;
using Utool.Codecs.HoleSemantics;
using Utool.Codecs.Mrs.Json;
using Utool.Codecs.Mrs.Penman;
using Utool.Codecs.Mrs.Prolog;
using Utool.Codecs.Mrs.Simple;
using Utool.Codecs.Mrs.Xml;
using Utool.Codecs.Oz;

namespace Utool.Codecs;

/// <summary>The input codecs that come with Utool, in the order in which they are listed.</summary>
internal static class BundledInputs
{
    public static InputCodec[] Create() =>
    [
        new ChainReader(),
        new OzReader(),
        new GxlReader(),
        new HoleSemanticsReader(),
        new MrsPrologReader(),
        new MrsXmlReader(),
        new SimpleMrsReader(),
        new MrsJsonReader(),
        new SimpleDmrsReader(),
        new DmrsXmlReader(),
        new DmrsJsonReader(),
        new DmrsPenmanReader(),
    ];
}
