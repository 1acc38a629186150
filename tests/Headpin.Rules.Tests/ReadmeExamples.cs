namespace Headpin.Rules.Tests;

/// <summary>The package README's examples, to the letter. <see cref="ReadmeTests"/> fails when the two differ.</summary>
internal sealed class ReadmeExamples(TextWriter console)
{
    private TextWriter Console => console;

    public void RunAll()
    {
        ScoreAGame();
        RefuseAnIllegalBall();
        SayWhichPinsStand();
        ReadNotation();
        CorrectABall();
        TakeTurns();
        Summarise();
    }

    private void ScoreAGame()
    {
        var game = Game.New(RuleSet.TenPin).Roll(10).Roll(10).Roll(10).Roll(5);

        Console.WriteLine(game); // X X X 5
        Console.WriteLine(game.Score); // 75
        Console.WriteLine(game.BestFinish); // 275
        Console.WriteLine(game.FinalScore is null); // True
        Console.WriteLine($"Frame {game.CurrentFrame}, ball {game.CurrentBall}, {game.PinsUp} up"); // Frame 4, ball 2, 5 up
        Console.WriteLine(string.Join(" ", game.Frames.Select(frame => frame.Total)).Trim()); // 30 55
    }

    private void RefuseAnIllegalBall()
    {
        var game = Game.Of(RuleSet.TenPin, 7);

        Console.WriteLine(game.CanRoll(3)); // True
        if (!game.TryRoll(4, out _, out var refusal))
        {
            Console.WriteLine(refusal.Reason); // TooManyPins
            Console.WriteLine(refusal.Message); // Frame 1, ball 2: 4 is more pins than the 3 standing.
        }
    }

    private void SayWhichPinsStand()
    {
        var leave = Rack.Of(4, 6, 7, 10);
        var game = Game.New(RuleSet.TenPin).Roll(Roll.Leaving(leave)).Roll(Roll.Foul);

        Console.WriteLine($"{leave}: {leave.Name}, split: {leave.IsSplit}"); // 4-6-7-10: Big four, split: True
        Console.WriteLine(game); // (6)F
        Console.WriteLine(Notation.PrintWithLeaves(game)); // 6[4-6-7-10]F
    }

    private void ReadNotation()
    {
        Console.WriteLine(Notation.Parse("X 7/ 9-", RuleSet.TenPin).Score); // 48
        Console.WriteLine(Notation.Parse("10, 7, 3, 9, 0", RuleSet.CurrentFrame).Score); // 56
        if (!Notation.TryParse("X 7/ 65", RuleSet.TenPin, out _, out var error))
        {
            Console.WriteLine(error.Index); // 6
        }
    }

    private void CorrectABall()
    {
        var game = Notation.Parse("X 72 9/", RuleSet.TenPin);

        Console.WriteLine(game.Correct(frame: 2, ball: 2, 3)); // X 7/ 9/
        Console.WriteLine(game.TryCorrect(frame: 1, ball: 1, 7, out _, out var refusal)); // False
        Console.WriteLine(refusal?.Reason); // FrameUnfinished
        Console.WriteLine(game.CorrectFrame(1, 7, 1)); // 71 72 9/
        Console.WriteLine(game.Undo()); // X 72 9
    }

    private void TakeTurns()
    {
        var sheet = Scoresheet.New(RuleSet.TenPin, bowlers: 2).Roll(10).Roll(7);

        Console.WriteLine(sheet.Up); // 1
        Console.WriteLine(sheet.Roll(2).Up); // 0
        Console.WriteLine(sheet.Correct(0, sheet.Games[0].CorrectFrame(1, 9, 1)).Games[0]); // 9/
    }

    private void Summarise()
    {
        var statistics = Statistics.Of(Notation.Parse("X 7/ 9- X -8 8/ -6 X X X81", RuleSet.TenPin));
        statistics.AddTotal(190);
        statistics.AddTotal(143);

        Console.WriteLine(statistics.Average); // 166
        Console.WriteLine(statistics.HighSeries); // 500
        Console.WriteLine(statistics.Strikes); // 5
        Console.WriteLine(new Handicap(percent: 90, basis: 230).For(166)); // 57
    }
}
