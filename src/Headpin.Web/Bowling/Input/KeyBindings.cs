using System.Runtime.InteropServices.JavaScript;
using Headpin.Play.Keys;
using Headpin.Web.Storage;

namespace Headpin.Web.Bowling;

/// <summary>The keys in force. Input/bindings.ts is told of them.</summary>
public sealed partial class KeyBindings
{
    private const string StoredAs = "keys";

    private readonly SavedValues savedValues;

    public KeyBindings(SavedValues savedValues)
    {
        this.savedValues = savedValues;
        savedValues.Restored += async () => await Load();
    }

    public event Action? Changed;

    public KeyMap Map { get; private set; } = KeyMap.Usual;

    /// <summary>
    /// For the <c>aria-keyshortcuts</c> of an action's button, by which the keyboard and the gamepad find it.
    /// </summary>
    public string Shortcut(KeyAction action) => Map[action].Name;

    public async Task Load()
    {
        // Few players change a key, and getting ready to read the value would hold up everyone's first ball.
        if ((await Store.Values.Read(StoredAs, toChange: false)).Any())
            Map = await savedValues.Load(StoredAs, () => KeysJson.Default.SavedKeys, saved => saved.Open()) ?? Map;
        Use(Map);
    }

    public async Task Change(KeyMap map)
    {
        Use(map);
        if (await savedValues.Save(StoredAs, SavedKeys.Of(map), KeysJson.Default.SavedKeys) != SaveResult.Conflict)
            return;

        // Another tab has changed them too. The keys that the player is looking at win.
        await Load();
        await Change(map);
    }

    /// <summary>The next key that is pressed, or null if the player presses Escape or Tab or clicks.</summary>
    public static async Task<Key?> NextKey() =>
        (await NextKeyPressed()).Split(' ', 2) is [var code, var name] ? new(code, name) : null;

    private void Use(KeyMap map)
    {
        Map = map;
        foreach (var action in Enum.GetValues<KeyAction>())
            Bind(action.ToString(), map[action].Code, map[action].Name);
        Changed?.Invoke();
    }

    [JSImport("globalThis.headpin.alley.bind")]
    private static partial void Bind(string action, string code, string name);

    [JSImport("globalThis.headpin.alley.nextKey")]
    private static partial Task<string> NextKeyPressed();
}
