using System.Text.Json;
using Headpin.Play.Keys;

namespace Headpin.Play.Tests.Keys;

public class KeyMapTests
{
    private static readonly Key J = new("KeyJ", "J");

    [Fact]
    public void A_free_key_changes_only_its_action()
    {
        var map = KeyMap.Usual.With(KeyAction.Throw, J);

        var changed = Enum.GetValues<KeyAction>().Where(action => map[action] != KeyMap.Usual[action]);
        Assert.Equal([KeyAction.Throw], changed);
        Assert.Equal(KeyAction.Throw, map.ActionOf(J));
        Assert.Null(map.ActionOf(KeyMap.Usual[KeyAction.Throw]));
        Assert.False(map.IsUsual);
    }

    [Fact]
    public void A_taken_key_is_swapped()
    {
        var map = KeyMap.Usual.With(KeyAction.Throw, KeyMap.Usual[KeyAction.Coach]);

        Assert.Equal(("C", "Space"), (map[KeyAction.Throw].Name, map[KeyAction.Coach].Name));
    }

    [Theory]
    [InlineData("Escape", "Escape", "pauses")]
    [InlineData("NumpadEnter", "Enter", "buttons")]
    [InlineData("ShiftLeft", "Shift", "other keys")]
    [InlineData("Quote", "Dead", "cannot be used")]
    [InlineData("", "A", "cannot be used")]
    [InlineData("KeyQ", "B", "Two other actions")]
    public void Some_keys_are_refused_with_the_reason(string code, string name, string reason)
    {
        Assert.Contains(reason, KeyMap.Usual.Refusal(KeyAction.Throw, new(code, name)), StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => KeyMap.Usual.With(KeyAction.Throw, new(code, name)));
    }

    [Fact]
    public void The_first_stored_version_opens_and_is_written_the_same()
    {
        var stored = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Fixtures", "keys-v1.json")).Trim();

        var map = Open(stored);

        Assert.Equal((J, "↑"), (map[KeyAction.StandLeft], map[KeyAction.Throw].Label()));
        Assert.Equal(stored, JsonSerializer.Serialize(SavedKeys.Of(map), KeysJson.Default.SavedKeys));
    }

    [Fact]
    public void An_action_that_is_not_stored_has_its_usual_key() =>
        Assert.True(Open("""{"version":1,"keys":{"Wave":{"code":"KeyW","name":"W"}}}""").IsUsual);

    [Theory]
    [InlineData("KeyA", "A")]
    [InlineData("Tab", "Tab")]
    public void A_stored_key_that_could_not_have_been_chosen_is_damage(string code, string name) =>
        Assert.Throws<FormatException>(() =>
            Open($$"""{"version":1,"keys":{"Throw":{"code":"{{code}}","name":"{{name}}"} } }"""));

    private static KeyMap Open(string json) => JsonSerializer.Deserialize(json, KeysJson.Default.SavedKeys)!.Open();
}
