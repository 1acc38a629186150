namespace Headpin.Web.Controls;

internal static class ElementId
{
    private static int last;

    public static string Next() => $"e{++last}";
}
