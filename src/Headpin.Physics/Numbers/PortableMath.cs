namespace Headpin.Physics;

/// <summary>
/// Functions built from + - * / and Sqrt alone, which IEEE 754 fixes to the last bit, so that a shot is the same on
/// every platform. They agree with <see cref="Math"/> to about 1e-13.
/// </summary>
public static class PortableMath
{
    private const double Ln2 = 0.6931471805599453;

    public static double Sin(double radians)
    {
        var halfTurns = Math.Round(radians / Math.PI);
        var x = radians - halfTurns * Math.PI;
        var series = 1.0;
        for (var n = 20; n > 0; n -= 2)
            series = 1 - series * x * x / (n * (n + 1));
        return halfTurns % 2 == 0 ? x * series : -x * series;
    }

    public static double Cos(double radians) => Sin(Math.PI / 2 - Math.Abs(radians));

    public static double Atan2(double y, double x)
    {
        if (Math.Abs(y) > Math.Abs(x))
            return (y > 0 ? Math.PI / 2 : -Math.PI / 2) - SmallAtan(x / y);
        if (x == 0)
            return 0;
        return SmallAtan(y / x) + (x > 0 ? 0 : y >= 0 ? Math.PI : -Math.PI);
    }

    public static double Exp(double power)
    {
        var bounded = Math.Clamp(power, -750, 750);
        var doublings = Math.Round(bounded / Ln2);
        var x = bounded - doublings * Ln2;
        var series = 1.0;
        for (var n = 14; n > 0; n--)
            series = 1 + series * x / n;
        return Math.ScaleB(series, (int)doublings);
    }

    public static double Hypot(double x, double y) => Math.Sqrt(x * x + y * y);

    // For tangents up to 1. Halving the angle twice leaves the series little to do.
    private static double SmallAtan(double tangent)
    {
        var x = tangent / (1 + Hypot(1, tangent));
        x /= 1 + Hypot(1, x);
        var series = 0.0;
        for (var n = 21; n > 0; n -= 2)
            series = 1.0 / n - series * x * x;
        return 4 * x * series;
    }
}
