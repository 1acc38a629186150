namespace Headpin.Online;

/// <summary>All that one bowler can say to another.</summary>
public enum Reaction
{
    Nice,
    Wow,
    Unlucky,
    Oops,
    GoodGame,
}

public static class ReactionExtensions
{
    public static string Words(this Reaction reaction) => reaction switch
    {
        Reaction.Nice => "Nice ball!",
        Reaction.Wow => "Wow!",
        Reaction.Unlucky => "Unlucky",
        Reaction.Oops => "Oops",
        _ => "Good game",
    };
}
