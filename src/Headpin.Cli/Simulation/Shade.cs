namespace Headpin.Cli.Simulation;

internal readonly record struct Shade(int Red, int Green, int Blue)
{
    public string Css => $"#{Red:x2}{Green:x2}{Blue:x2}";

    /// <param name="share">From 0, this, to 1, the other.</param>
    public Shade Towards(Shade other, double share) =>
        new(
            (int)double.Lerp(Red, other.Red, share),
            (int)double.Lerp(Green, other.Green, share),
            (int)double.Lerp(Blue, other.Blue, share));
}
