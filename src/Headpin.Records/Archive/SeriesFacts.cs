namespace Headpin.Records.Archive;

/// <summary>Where and with what a series was bowled. Each is empty when it is not known.</summary>
/// <param name="League">A league or an event.</param>
public sealed record SeriesFacts(
    string League = "", string Centre = "", string Lane = "", string Ball = "", string Oil = "", string Note = "")
{
    public static SeriesFacts None { get; } = new();
}
