namespace Headpin.Play.Keys;

/// <summary>The key of each action. No two actions share one.</summary>
public sealed class KeyMap
{
    /// <summary>In the order of <see cref="KeyAction"/>.</summary>
    private readonly Key[] keys;

    private KeyMap(Key[] keys) => this.keys = keys;

    public static KeyMap Usual { get; } = new([.. Enum.GetValues<KeyAction>().Select(UsualKey)]);

    public bool IsUsual => keys.SequenceEqual(Usual.keys);

    public Key this[KeyAction action] => keys[(int)action];

    /// <summary>The action that has a key, by its place or by what it types.</summary>
    public KeyAction? ActionOf(Key key) =>
        Array.FindIndex(keys, own => Clash(own, key)) is >= 0 and var index ? (KeyAction)index : null;

    /// <summary>Why an action cannot be given a key, or null.</summary>
    public string? Refusal(KeyAction action, Key key) =>
        key.Refusal()
        ?? (Others(action, key).Count() > 1 ? "Two other actions have that key: change one of them first." : null);

    /// <summary>
    /// Gives an action a key. Another action that had the key takes this one's old key, so that none is left without.
    /// </summary>
    public KeyMap With(KeyAction action, Key key)
    {
        if (Refusal(action, key) is { } refusal)
            throw new ArgumentException(refusal, nameof(key));

        Key[] changed = [.. keys];
        foreach (var other in Others(action, key))
            changed[other] = this[action];
        changed[(int)action] = key;
        return new(changed);
    }

    /// <exception cref="FormatException">A key cannot be used, or two actions have the same.</exception>
    internal static KeyMap Of(Func<KeyAction, Key> keyOf)
    {
        var actions = Enum.GetValues<KeyAction>();
        var map = new KeyMap([.. actions.Select(keyOf)]);
        foreach (var action in actions)
        {
            if (map[action].Refusal() is { } refusal)
                throw new FormatException($"{action}: {refusal}");
            if (map.Others(action, map[action]).Any())
                throw new FormatException($"{action} shares its key with another action.");
        }
        return map;
    }

    /// <summary>On a layout other than QWERTY, one key may have another's place and a third's name.</summary>
    private IEnumerable<int> Others(KeyAction action, Key key) =>
        Enumerable.Range(0, keys.Length).Where(index => index != (int)action && Clash(keys[index], key));

    private static bool Clash(Key one, Key other) => one.Code == other.Code || one.Name == other.Name;

    private static Key UsualKey(KeyAction action) => action switch
    {
        KeyAction.StandLeft => new("ArrowLeft", "ArrowLeft"),
        KeyAction.StandRight => new("ArrowRight", "ArrowRight"),
        KeyAction.AimLeft => new("KeyA", "A"),
        KeyAction.AimRight => new("KeyD", "D"),
        KeyAction.HookLeft => new("KeyQ", "Q"),
        KeyAction.HookRight => new("KeyE", "E"),
        KeyAction.Throw => new("Space", "Space"),
        KeyAction.Ball => new("KeyB", "B"),
        KeyAction.Coach => new("KeyC", "C"),
        KeyAction.LineUp => new("KeyL", "L"),
        KeyAction.Replay => new("KeyR", "R"),
        KeyAction.Oil => new("KeyO", "O"),
        KeyAction.Room => new("KeyT", "T"),
        KeyAction.Lane => new("KeyP", "P"),
        KeyAction.Controls => new("KeyH", "H"),
        KeyAction.ExtraBall => new("Digit1", "1"),
        KeyAction.HeavyBall => new("Digit2", "2"),
        KeyAction.Bomb => new("Digit3", "3"),
        _ => throw new ArgumentOutOfRangeException(nameof(action)),
    };
}
