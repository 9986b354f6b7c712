namespace Utool;

/// <summary>What this build of Utool is, and what comes with it.</summary>
public static class UtoolInfo
{
    /// <summary>The version, as three numbers.</summary>
    public static string Version => typeof(UtoolInfo).Assembly.GetName().Version!.ToString(3);

    /// <summary>The line that <c>utool --version</c> prints.</summary>
    public static string Banner => $"Utool for .NET {Version}, an independent implementation of Utool 3.1";

    /// <summary>The bundled examples. With <c>ex:</c> in front, each name can stand in place of a path.</summary>
    public static IEnumerable<string> Examples => Text.Examples.Names;
}
