namespace Headpin.Cli.Tests;

public class UsageTests
{
    [Fact]
    public void An_unknown_command_is_bad_usage_and_is_named()
    {
        var outcome = Outcome.Of("juggle");

        Assert.Equal(ExitStatus.BadUsage, outcome.Status);
        Assert.Contains("juggle", outcome.Error, StringComparison.Ordinal);
        Assert.Empty(outcome.Output);
    }

    [Fact]
    public void An_error_does_not_pass_escape_codes_to_the_terminal() =>
        Assert.DoesNotContain('\u001b', Outcome.Of("\u001b[2J").Error);
}
