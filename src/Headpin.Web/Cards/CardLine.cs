using Headpin.Rules;

namespace Headpin.Web.Cards;

/// <summary>One bowler's line on a scorecard.</summary>
public sealed record CardLine(string Name, Game Game);
