namespace Headpin.Records.Archive;

/// <summary>Where and with what a series was bowled. Each is empty when it is not known.</summary>
/// <param name="League">A league or an event.</param>
public sealed record SeriesFacts(
    string League = "", string Centre = "", string Lane = "", string Ball = "", string Oil = "", string Note = "")
{
    public const int LongestNote = 200;

    public static SeriesFacts None { get; } = new();

    /// <summary>The facts as they are kept: each on one line, trimmed, and cut to its limit.</summary>
    public SeriesFacts Cleaned() => new(
        KeptGame.CleanName(League),
        KeptGame.CleanName(Centre),
        KeptGame.CleanName(Lane),
        KeptGame.CleanName(Ball),
        KeptGame.CleanName(Oil),
        KeptGame.CleanText(Note, LongestNote));

    public string Of(SeriesFact fact) => fact switch
    {
        SeriesFact.League => League,
        SeriesFact.Centre => Centre,
        SeriesFact.Lane => Lane,
        SeriesFact.Ball => Ball,
        SeriesFact.Oil => Oil,
        _ => Note,
    };

    public SeriesFacts With(SeriesFact fact, string text) => fact switch
    {
        SeriesFact.League => this with { League = text },
        SeriesFact.Centre => this with { Centre = text },
        SeriesFact.Lane => this with { Lane = text },
        SeriesFact.Ball => this with { Ball = text },
        SeriesFact.Oil => this with { Oil = text },
        _ => this with { Note = text },
    };
}

/// <summary>One of the <see cref="SeriesFacts"/>.</summary>
public enum SeriesFact
{
    League,
    Centre,
    Lane,
    Ball,
    Oil,
    Note,
}
