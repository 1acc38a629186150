using System.Globalization;
using Headpin.Records.Archive;
using Headpin.Records.History;

namespace Headpin.Web.Cards;

/// <summary>The words that go with a kept game.</summary>
internal static class Captions
{
    public static string Of(DateOnly? date) => date?.ToString("d MMM yyyy", CultureInfo.InvariantCulture) ?? "No date";

    public static string Of(KeptGame game) =>
        Joined(Of(game.Date), game.Game.Rules.Name, game.Venue == Venue.Virtual ? "3D game" : "", Facet.Level.Of(game));

    /// <summary>Empty when nothing is known.</summary>
    public static string Of(SeriesFacts facts) => Joined(
        facts.League,
        facts.Centre,
        facts.Lane is [>= '0' and <= '9', ..] ? $"Lane {facts.Lane}" : facts.Lane,
        facts.Ball,
        facts.Oil,
        facts.Note);

    /// <summary>A line for the facts and one for the note, where there are any.</summary>
    public static string[] DetailsOf(SeriesFacts facts) =>
        Array.FindAll([Of(facts with { Note = "" }), facts.Note], line => line.Length > 0);

    public static string Joined(params string[] parts) => string.Join(" · ", parts.Where(part => part.Length > 0));

    public static string Count(int count, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
