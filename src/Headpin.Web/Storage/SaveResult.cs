namespace Headpin.Web.Storage;

public enum SaveResult
{
    Saved,

    /// <summary>Another tab has changed the value since this one loaded it, so nothing was written.</summary>
    Conflict,

    /// <summary>
    /// The player has been told. This tab holds the value, for a backup and for the next write to try again.
    /// </summary>
    Failed,
}
