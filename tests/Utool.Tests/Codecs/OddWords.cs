using System.Text.Json;

namespace Utool.Tests;

/// <summary>Words that mean something in TPTP, SMT-LIB, LaTeX or a formula, and an MRS to put them in.</summary>
internal static class OddWords
{
    public static readonly string[] Ascii =
    [
        "a'b", "a\"b", "a|b", @"a\b", @"\relax", @"a\\", "50%", "$5", "#1", "a_b^c", "~a", "R&D", "{a", "b}",
        "[a]", "*a", "<a>", "a--b", "?`a", "a,,b", "a).", "(a;", "^^5c", "a=b, c",
    ];

    public static readonly string[] All = [.. Ascii, "a\nb", "a\0b", "Ærø", "Łąka", "Сова", "猫头鹰", "🦉", "a\u202Eb"];

    /// <summary>"Zoë didn't leave", with another verb and another name.</summary>
    public static Usr Mrs(string predicate, string name) => Usr.Parse(
        Samples.Mrs["mrs-json"]
            .Replace("\"Zoë\"", JsonSerializer.Serialize(name))
            .Replace("\"_leave_v_1\"", JsonSerializer.Serialize(predicate)));
}
