namespace Headpin.Play;

/// <summary>Two colours to marble a ball from. A finish changes nothing of how the ball rolls.</summary>
/// <param name="Id">Saved games hold it.</param>
public sealed record Finish(string Id, string Name, string Deep, string Vein);
