using System.Text.Json;
using Headpin.Online;
using Headpin.Physics;
using Headpin.Rules;

namespace Headpin.Server.Tests;

public class PlayingTests(LocalServer server) : IClassFixture<LocalServer>
{
    private readonly Caller caller = server.Caller;

    [Fact]
    public async Task The_routes_answer_in_their_published_shapes()
    {
        Assert.Equal(200, (await caller.Get("health")).Status);
        var created = await caller.Create("""{"name":"Lefty","rules":"no-tap","oil":"sport"}""");
        Assert.Equal((201, 0), (created.Status, created["seat"].GetInt32()));
        var match = new Seating(created["id"].GetString()!, [created["token"].GetString()!]);
        var joined = await caller.Join(match, "<b>Big Hook</b>");
        Assert.Equal((201, 1), (joined.Status, joined["seat"].GetInt32()));
        Assert.Equal("open", (await caller.Get(match.Path))["state"].GetString());

        Assert.Equal(204, (await caller.Send("POST", $"{match.Path}/start", token: match.Tokens[0])).Status);
        await caller.Bowl(match, 0, 0);
        Assert.Equal("""{"standing":[1,2,3,4,5,6,7,8,9,10]}""", (await caller.Bowl(match, 0, 1)).Text);

        var now = await caller.Get(match.Path);
        Assert.StartsWith(
            """{"state":"playing","up":1,"balls":2,"players":[{"name":"Lefty","score":0,"marks":"--",""",
            now.Text,
            StringComparison.Ordinal);
        Assert.Equal("<b>Big Hook</b>", now["players"][1].GetProperty("name").GetString());
        Assert.Equal(("no-tap", "sport"), (now["rules"].GetString(), now["oil"].GetString()));
    }

    [Fact]
    public async Task A_screen_that_bowls_each_event_itself_gets_the_servers_pins_and_oil_all_match()
    {
        var match = await caller.Started();
        var follower = Follower.Open(await Log(match), ticket: null);
        var freshOil = follower.Shown.Match!.Oil;
        using var stream = await caller.Listen(match);

        await caller.Finish(match, Caller.HookedBall);

        var log = await Log(match);
        foreach (var heard in await Caller.Take(stream, log.Events.Count))
        {
            var id = int.Parse(heard.EventId!, provider: null);
            follower = follower.Hearing(id, OnlineJson.Read<MatchEvent>(heard.Data));
            if (follower.Cue is { Throw: { } thrown } cue)
                follower = follower.Showing(cue, thrown, Simulator.Bowl(follower.Shown.ThrowOf(thrown)));
        }
        Assert.Equal(CueKind.Results, follower.Cue.Kind);
        Assert.Equal(log.Lane!.Oil, follower.Shown.Lane!.Oil);
        Assert.NotEqual(freshOil, follower.Shown.Match!.Oil);
        Assert.All((await caller.Get(match.Path))["players"].EnumerateArray(), player => Assert.Equal(
            player.GetProperty("score").GetInt32(),
            Notation.Parse(player.GetProperty("marks").GetString(), RuleSet.TenPin).FinalScore));
    }

    [Fact]
    public async Task The_same_ball_sent_many_times_at_once_is_bowled_once()
    {
        var match = await caller.Started();

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => caller.Bowl(match, 0, 0, Caller.HookedBall)));

        Assert.Equal(200, Assert.Single(answers.Select(answer => (answer.Status, answer.Text)).Distinct()).Status);
        Assert.Equal(1, (await caller.Get(match.Path))["balls"].GetInt32());
        (await caller.Bowl(match, 0, 0)).AssertProblem(409, "a different ball");
        (await caller.Bowl(match, 1, 0, Caller.HookedBall)).AssertProblem(409, "a different ball");
    }

    [Fact]
    public async Task Events_start_from_the_first_or_after_the_last_one_heard()
    {
        var match = await caller.Started();
        using var all = await caller.Listen(match);
        using var rest = await caller.Listen(match, lastEventId: "4");

        await caller.Bowl(match, 0, 0);

        Assert.Equal(
            ["1 created", "2 joined", "3 joined", "4 started", "5 ball"],
            (await Caller.Take(all, 5)).Select(each => $"{each.EventId} {each.EventType}"));
        Assert.Equal("5", (await Caller.Take(rest, 1))[0].EventId);
    }

    [Fact]
    public async Task The_host_can_go_on_without_a_bowler_and_nobody_else_can()
    {
        var match = await caller.Started(bowlers: 3);
        await caller.Bowl(match, 0, 0);
        await caller.Bowl(match, 0, 1);

        (await caller.Unseat(match, asker: 2, seat: 1)).AssertProblem(403, "Only the host");
        Assert.Equal(204, (await caller.Unseat(match, asker: 0, seat: 1)).Status);

        (await caller.Bowl(match, 1, 2)).AssertProblem(403, "has left");
        Assert.Equal(200, (await caller.Bowl(match, 2, 2)).Status);
    }

    [Fact]
    public async Task A_match_outlives_its_hosts_leaving()
    {
        var match = await caller.Started(bowlers: 3);

        await caller.Unseat(match, asker: 0, seat: 0);
        await caller.Finish(match);

        var end = await caller.Get(match.Path);
        Assert.Equal(("over", 40, 1), (end["state"].GetString(), end["balls"].GetInt32(), end["host"].GetInt32()));
    }

    [Fact]
    public async Task The_others_can_go_on_without_a_host_who_has_kept_them_waiting()
    {
        var match = await caller.Started();
        (await caller.Unseat(match, asker: 1, seat: 0)).AssertProblem(403, "2 minutes");

        server.Clock.Now += TimeSpan.FromMinutes(OnlineLimits.MinutesForHost);

        Assert.Equal(204, (await caller.Unseat(match, asker: 1, seat: 0)).Status);
        Assert.Equal(1, (await caller.Get(match.Path))["up"].GetInt32());
    }

    [Fact]
    public async Task Everyone_who_asks_gets_the_same_rematch_with_their_own_seat()
    {
        var match = await caller.Started();
        (await Rematch(0)).AssertProblem(409, "not over");
        await caller.Finish(match);

        var again = match with { Id = (await Rematch(1))["id"].GetString()! };

        Assert.Equal(again.Id, (await Rematch(0))["id"].GetString());
        Assert.Equal(again.Id, (await caller.Get(match.Path))["rematch"].GetString());
        Assert.Equal(200, (await caller.Bowl(again, 0, 0)).Status);
        Assert.Equal(1, (await caller.Get(again.Path))["balls"].GetInt32());

        Task<Answer> Rematch(int seat) => caller.Send("POST", $"{match.Path}/rematch", token: match.Tokens[seat]);
    }

    [Fact]
    public async Task A_few_fixed_reactions_can_be_sent_for_each_ball()
    {
        var match = await caller.Started();
        (await React("see you at 8")).AssertProblem(400, "reaction must be one of nice, wow");
        for (var sent = 0; sent < OnlineMatch.ReactionsBetweenBalls; sent++)
            Assert.Equal(204, (await React("wow")).Status);
        (await React("wow")).AssertProblem(429, "reactions to one ball");

        await caller.Bowl(match, 0, 0);
        await React("unlucky");

        Assert.Equal(new Reacted(1, Reaction.Unlucky), (await Log(match)).Events[^1]);

        Task<Answer> React(string reaction) =>
            caller.Send("POST", $"{match.Path}/reactions", JsonSerializer.Serialize(new { reaction }), match.Tokens[1]);
    }

    private async Task<MatchLog> Log(Seating match) =>
        OnlineJson.Read<MatchLog>((await caller.Get($"{match.Path}/log")).Text);
}
