namespace Utool.Tests;

/// <summary>"Zoë didn't leave" in every MRS format, and small inputs for the other codecs.</summary>
internal static class Samples
{
    public const string Simple = """
        [ LTOP: h0 INDEX: e2 [ e SF: prop TENSE: past ]
          RELS: < [ proper_q<0:3> LBL: h4 ARG0: x3 [ x NUM: sg ] RSTR: h5 BODY: h6 ]
                  [ named<0:3> "Zoë" LBL: h7 ARG0: x3 CARG: "Zoë" ]
                  [ neg<4:10> LBL: h1 ARG0: e8 ARG1: h9 ]
                  [ "_leave_v_1"<11:16> LBL: h10 ARG0: e2 ARG1: x3 ] >
          HCONS: < h0 qeq h1 h5 qeq h7 h9 qeq h10 >
          ICONS: < e2 topic x3 > ]
        """;

    public static readonly Dictionary<string, string> Mrs = new()
    {
        ["mrs-simple"] = Simple,
        ["mrs-prolog"] = """
            psoa(h0, e2, [rel('proper_q', h4, [attrval('ARG0', x3), attrval('RSTR', h5), attrval('BODY', h6)]), % a comment
              rel(named, h7, [attrval('ARG0', x3), attrval('CARG', 'Zoë')]),
              rel('neg', h1, [attrval('ARG0', e8), attrval('ARG1', h9)]),
              rel('_leave_v_1', h10, [attrval('ARG0', e2), attrval('ARG1', x3)])],
              hcons([qeq(h0, h1), qeq(h5, h7), geq(h9, h10)]), icons([topic(e2, x3)])).
            """,
        ["mrs-json"] = """
            {"top": "h0", "index": "e2", "relations": [
              {"label": "h4", "predicate": "proper_q", "arguments": {"ARG0": "x3", "RSTR": "h5", "BODY": "h6"}, "lnk": {"from": 0, "to": 3}},
              {"label": "h7", "predicate": "named", "arguments": {"ARG0": "x3", "CARG": "Zoë"}},
              {"label": "h1", "predicate": "neg", "arguments": {"ARG0": "e8", "ARG1": "h9"}},
              {"label": "h10", "predicate": "_leave_v_1", "arguments": {"ARG0": "e2", "ARG1": "x3"}}],
             "constraints": [{"relation": "qeq", "high": "h0", "low": "h1"}, {"relation": "qeq", "high": "h5", "low": "h7"},
              {"relation": "qeq", "high": "h9", "low": "h10"}], "variables": {"x3": {"type": "x", "properties": {"NUM": "sg"}}}}
            """,
        ["mrs-xml"] = """
            <mrs><label vid="0"/><var vid="2" sort="e"><extrapair><path>TENSE</path><value>past</value></extrapair></var>
            <ep cfrom="0" cto="3"><pred>proper_q</pred><label vid="4"/><fvpair><rargname>ARG0</rargname><var vid="3" sort="x"/></fvpair>
              <fvpair><rargname>RSTR</rargname><var vid="5" sort="h"/></fvpair><fvpair><rargname>BODY</rargname><var vid="6" sort="h"/></fvpair></ep>
            <ep><spred>named</spred><var vid="h7"/><fvpair><rargname>ARG0</rargname><var vid="3"/></fvpair>
              <fvpair><rargname>CARG</rargname><constant>Zoë</constant></fvpair></ep>
            <ep><pred>neg</pred><label vid="1"/><fvpair><rargname>ARG0</rargname><var vid="e8"/></fvpair><fvpair><rargname>ARG1</rargname><var vid="h9"/></fvpair></ep>
            <ep><realpred lemma="leave" pos="v" sense="1"/><label vid="10"/><fvpair><rargname>ARG0</rargname><var vid="2"/></fvpair>
              <fvpair><rargname>ARG1</rargname><var vid="x3"/></fvpair></ep>
            <hcons hreln="qeq"><hi><var vid="h0"/></hi><lo><label vid="1"/></lo></hcons>
            <hcons hreln="qeq"><hi><var vid="h5"/></hi><lo><var vid="h7"/></lo></hcons>
            <hcons hreln="qeq"><hi><var vid="9" sort="h"/></hi><lo><label vid="10"/></lo></hcons></mrs>
            """,
        ["dmrs-simple"] = """
            dmrs {
              [top=3 index=4]
              1 [proper_q]; 2 [named<0:3>("Zoë") x NUM=sg]; 3 [neg<4:10> e]; 4 [_leave_v_1<11:16> e TENSE=past];
              1:RSTR/H -> 2; 3:ARG1/H -> 4; 4:ARG1/NEQ -> 2;
            }
            """,
        ["dmrs-json"] = """
            {"nodes": [{"nodeid": 1, "predicate": "proper_q"}, {"nodeid": 2, "predicate": "named", "carg": "Zoë", "sortinfo": {"cvarsort": "x"}},
              {"nodeid": 3, "predicate": "neg", "sortinfo": {"cvarsort": "e"}}, {"nodeid": 4, "predicate": "_leave_v_1", "sortinfo": {"cvarsort": "e"}}],
             "links": [{"from": 0, "to": 3, "rargname": null, "post": "H"}, {"from": 1, "to": 2, "rargname": "RSTR", "post": "H"},
              {"from": 3, "to": 4, "rargname": "ARG1", "post": "H"}, {"from": 4, "to": 2, "rargname": "ARG1", "post": "NEQ"}]}
            """,
        ["dmrs-penman"] = """
            (e3 / neg :lnk "<4:10>" :cvarsort e
              :ARG1-H (e4 / _leave_v_1 :cvarsort e :tense past
                :ARG1-NEQ (x2 / named :carg "Zoë" :cvarsort x :RSTR-H-of (q1 / proper_q))))
            """,
        ["dmrs-xml"] = """
            <dmrs top="3"><node nodeid="1"><gpred>proper_q</gpred></node><node nodeid="2" carg="Zoë"><gpred>named</gpred><sortinfo cvarsort="x"/></node>
            <node nodeid="3"><gpred>neg</gpred><sortinfo cvarsort="e"/></node><node nodeid="4"><realpred lemma="leave" pos="v" sense="1"/><sortinfo cvarsort="e"/></node>
            <link from="1" to="2"><rargname>RSTR</rargname><post>H</post></link><link from="3" to="4"><rargname>ARG1</rargname><post>H</post></link>
            <link from="4" to="2"><rargname>ARG1</rargname><post>NEQ</post></link></dmrs>
            """,
    };

    public static readonly Dictionary<string, string> All = new(Mrs)
    {
        ["domcon-oz"] = "% Zoë\n[label(x 'Zoë'(h)) label(y g(k))\n label(z a) dom(h z) dom(k z)]",
        ["domgraph-gxl"] = """
            <?xml version="1.0"?>
            <gxl xmlns:xlink="http://www.w3.org/1999/xlink"><graph id="g">
            <edge from="h" to="z"><type xlink:href="dominance"/></edge><edge from="x" to="h"><type xlink:href="solid"/></edge>
            <node id="x"><type xlink:href="root"/><attr name="label"><string>Zoë</string></attr></node><node id="h"><type xlink:href="hole"/></node>
            <node id="z"><type xlink:href="leaf"/><attr name="label"><string>a</string></attr></node></graph></gxl>
            """,
        ["holesem-comsem"] = "some(T, and(hole(T), and(label(L), and(label(N), and(hole(H),\n and(not(N, H), and(leq(N, T), and(leq(L, H), pred1(L, leave, 'Zoë'))))))))).",
    };

    public static TheoryData<string> MrsCodecs => [.. Mrs.Keys];

    public static TheoryData<string> Codecs => [.. All.Keys];

    public static string Example(string name) => File.ReadAllText(Path.Combine(Programs.Repository, "examples", name));
}
