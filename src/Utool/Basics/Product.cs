namespace Utool.Basics;

internal static class Product
{
    public static string Version => typeof(Product).Assembly.GetName().Version!.ToString(3);

    public static string Banner => $"Utool for .NET {Version}, an independent implementation of Utool 3.1";
}
