using System.Globalization;
using Headpin.Records.Archive;

namespace Headpin.Web.Cards;

/// <summary>The words that go with a kept game.</summary>
internal static class Captions
{
    public static string Of(DateOnly? date) => date?.ToString("d MMM yyyy", CultureInfo.InvariantCulture) ?? "No date";

    public static string Of(KeptGame game) => $"{Of(game.Date)} · {game.Game.Rules.Name}{(game.Venue == Venue.Virtual ? " · 3D game" : "")}";

    public static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
