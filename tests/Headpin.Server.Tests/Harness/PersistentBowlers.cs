namespace Headpin.Server.Tests;

/// <summary>The two bowlers of a match, who do as the browser does: send each ball until it is acknowledged.</summary>
internal sealed class PersistentBowlers(Seating match)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(0.1);

    public Seating Match => match;

    /// <summary>What the server said stood after each ball.</summary>
    public List<string> Acknowledged { get; } = [];

    /// <summary>Every ball is different, and each is sent to the nodes by turns.</summary>
    public async Task Bowl(int balls, params Caller[] nodes)
    {
        for (var ball = 0; ball < balls; ball++)
        {
            var number = Acknowledged.Count;
            var seat = (await Persist(nodes, number, node => node.Get(match.Path)))["up"].GetInt32();
            var body = $$"""{"board":20,"target":12,"speed":17,"revs":{{300 + number}}}""";
            var answer = await Persist(nodes, number, node => node.Bowl(match, seat, number, body));
            Acknowledged.Add(answer["standing"].GetRawText());
        }
    }

    private static async Task<Answer> Persist(Caller[] nodes, int first, Func<Caller, Task<Answer>> ask)
    {
        using var patience = new CancellationTokenSource(Caller.Patience);
        for (var attempt = first; ; attempt++)
        {
            try
            {
                if (await ask(nodes[attempt % nodes.Length]) is { Status: not 503 } answer)
                {
                    Assert.True(answer.Status == 200, answer.Text);
                    return answer;
                }
            }
            catch (HttpRequestException)
            {
                // That node is dead.
            }
            await Task.Delay(Pause, patience.Token);
        }
    }
}
