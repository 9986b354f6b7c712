namespace Utool.Basics;

internal static class Product
{
    public static string Banner => UtoolInfo.Banner;
}
