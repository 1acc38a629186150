namespace Headpin.Play.Keys;

/// <summary>A key of the keyboard.</summary>
/// <param name="Code">Where it is, as a browser's <c>KeyboardEvent.code</c> gives it.</param>
/// <param name="Name">What it types, as <c>aria-keyshortcuts</c> spells it: "A", "Space", "ArrowLeft".</param>
public sealed record Key(string Code, string Name)
{
    private const int LongestName = 24;

    /// <summary>What is shown on screen.</summary>
    public string Label() => Name switch
    {
        "ArrowLeft" => "←",
        "ArrowRight" => "→",
        "ArrowUp" => "↑",
        "ArrowDown" => "↓",
        _ => Name,
    };

    /// <summary>Why this key cannot be chosen, or null.</summary>
    public string? Refusal() => Name switch
    {
        "Escape" => "Escape always pauses.",
        "Tab" or "Enter" => $"{Name} is kept for moving between buttons and pressing them.",
        "Shift" or "Control" or "Alt" or "AltGraph" or "Meta" or "CapsLock" => $"{Name} only changes other keys.",
        _ when Name is "Dead" or "Unidentified" || !IsWord(Name) || !IsWord(Code) => "That key cannot be used.",
        _ => null,
    };

    private static bool IsWord(string text) =>
        text.Length is > 0 and <= LongestName && !text.Contains(' ', StringComparison.Ordinal);
}
