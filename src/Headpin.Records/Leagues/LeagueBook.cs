using System.Text.Json.Serialization;

namespace Headpin.Records.Leagues;

/// <summary>Every league's rule, as it is stored.</summary>
public sealed record LeagueBook(int Version, IReadOnlyList<League> Leagues)
{
    public static LeagueBook Empty { get; } = new(1, []);

    public League? Find(string name) => Leagues.FirstOrDefault(league => league.IsCalled(name));

    /// <summary>The book with this league in place of any of its name.</summary>
    public LeagueBook With(League league) => this with { Leagues = [.. Without(league.Name).Leagues, league] };

    public LeagueBook Without(string name) =>
        this with { Leagues = [.. Leagues.Where(league => !league.IsCalled(name))] };

    /// <summary>The leagues of both books. Of two with one name, the one changed later wins.</summary>
    public LeagueBook Merged(LeagueBook other) => other.Leagues.Aggregate(
        this, (book, league) => book.Find(league.Name)?.Changed >= league.Changed ? book : book.With(league));

    /// <exception cref="FormatException">The stored value is damaged.</exception>
    public LeagueBook Checked() =>
        Leagues.Select(league => league.FindProblem()).FirstOrDefault(found => found is not null) is { } problem
            ? throw new FormatException(problem)
            : this;
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(LeagueBook))]
public sealed partial class LeagueJson : JsonSerializerContext;
