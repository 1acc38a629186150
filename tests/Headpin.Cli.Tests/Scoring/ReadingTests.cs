using System.Text;

namespace Headpin.Cli.Tests.Scoring;

/// <summary>Seeing and overruling how a log is read.</summary>
public class ReadingTests
{
    private const string Log = "Date,Crew,Team,Score\n2025-03-14,,Pals,150\n2025-03-14,,Gutters,200";

    [Fact]
    public void Explain_tells_each_columns_meaning_on_standard_error_alone()
    {
        var outcome = Run(Log, "score", "--explain", "--column", "team=league");

        Assert.Equal(Run(Log, "score").Output, outcome.Output);
        Assert.Matches(
            """
            The file is plain text.
            .*line 1: This is a table with a row for each game.
              Date +date +by its header
              Crew +ignore +it is empty
              Team +league +as you chose
              Score +total +by its header
            """,
            outcome.Error.ReplaceLineEndings("\n"));
    }

    [Fact]
    public void A_warning_gives_the_flag_that_ends_it()
    {
        Assert.Contains("give --column \"Team=bowler\".", Run(Log, "stats").Error, StringComparison.Ordinal);

        var outcome = Run(Log, "stats", "--column", "Team=bowler", "--column", "Date=ignore");

        Assert.Equal(("", 2), (outcome.Error, outcome.JsonLines.Length));
    }

    [Theory]
    [InlineData("--column", "Team", ExitStatus.BadUsage)]
    [InlineData("--column", "Team=captain", ExitStatus.BadUsage)]
    [InlineData("--column", "Teem=bowler", ExitStatus.BadInput)]
    [InlineData("--encoding", "klingon", ExitStatus.BadUsage)]
    [InlineData("--league", "Trios", ExitStatus.BadInput)]
    public void A_mistaken_flag_is_never_passed_over(string flag, string value, int status) =>
        Assert.Equal(status, Run(Log, "stats", flag, value).Status);

    [Fact]
    public void A_garbled_name_is_shown_in_other_encodings_and_one_can_be_named()
    {
        var log = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("Name,Score\nЛевша,143");

        Assert.Contains(
            "windows-1251 reads it as 'Левша'", Outcome.Of(log, typed: false, "stats").Error, StringComparison.Ordinal);
        var named = Outcome.Of(log, typed: false, "stats", "--encoding", "windows-1251");
        Assert.Equal(("", "Левша"), (named.Error, named.Output.Split('\n')[0]));
    }

    [Fact]
    public void A_blind_is_noted_even_beside_json() =>
        Assert.Contains("note: line 1: Skipped 'a170'", Run("Al 150 a170", "score").Error, StringComparison.Ordinal);

    private static Outcome Run(string log, params string[] args) =>
        Outcome.Of(Encoding.UTF8.GetBytes(log), typed: false, [.. args, "--file", "-", "--json"]);
}
