namespace Headpin.Web.Storage;

/// <summary>What the player must be told about this device's storage.</summary>
public sealed class StorageHealth
{
    public StorageHealth() => Store.Watch(Report, store => ChangedElsewhere?.Invoke(store));

    public event Action? Changed;

    /// <summary>Another tab has written to the store of this name.</summary>
    internal event Action<string>? ChangedElsewhere;

    internal event Action? BackedUp;

    /// <summary>Why nothing can be stored at present, or null.</summary>
    public string? Trouble { get; private set; }

    /// <summary>How many damaged records this tab has set aside.</summary>
    public int SetAside { get; private set; }

    public bool HasNewerData { get; private set; }

    internal void NoteBackup() => BackedUp?.Invoke();

    internal void FoundNewerData()
    {
        HasNewerData = true;
        Changed?.Invoke();
    }

    private void Report(string trouble, int setAside)
    {
        var before = (Trouble, SetAside);
        SetAside += setAside;
        Trouble = trouble switch
        {
            "full" => "This device's storage is full.",
            "blocked" => "This browser is blocking storage.",
            "newer" => "Your games were stored by a newer version of Headpin, and are left untouched until this one is updated.",
            _ => Store.HasUnsaved() ? Trouble : null,
        };
        if (before != (Trouble, SetAside))
            Changed?.Invoke();
    }
}
