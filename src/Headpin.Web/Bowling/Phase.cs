namespace Headpin.Web.Bowling;

public enum Phase
{
    Loading,
    Aiming,
    Rolling,

    /// <summary>The ball is being called, and the pins swept and reset.</summary>
    Resetting,
    Replaying,

    /// <summary>The mode has the floor: it is showing results, or a computer bowler is lining up.</summary>
    Waiting,
    Failed,
}
