using System.Text;
using CsCheck;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

public class RobustnessTests
{
    private static readonly Gen<string> Scrap = Gen.OneOf(
        ",", ",", ",", ";", "\t", "|", " ", "\n", "\r", "\"", "'", "=", ":", "/", "-", ".", "#", "[", "]", "(", ")",
        "X", "F", "S",
        "A", "0", "1", "7", "10", "143",
        "99999999999", ".0", "2024", "3/4/2024", "Nov", "Total", "Score", "Name", "Date", "Game", "Frame", "Ball 1",
        "Rules",
        "\uFEFF", "\u00A0", "🎳", "");

    private static readonly string[] GoodLogs =
    [
        $"Title\n2024-11-23 A: {Marks} = 153\nPlayer 1,{Counts}\nB 143 150",
        $"Name,Date,{FrameHeader},Bonus,Total\nA,3/4/2024,{Frames},,153\nB,,10,6 / 4,8/0,,,,,,,,,",
        $"{BallHeader},{EachFrame(frame => $"Leave {frame}")}\n{Boxes},,2-4-5-8,7-10",
        $"{EachBall((frame, ball) => ball == 1 ? $"{frame}" : "")}\n{EachBall((_, ball) => $"{ball}")}\n{Boxes}",
        $"{string.Join(',', Enumerable.Range(1, 21))}\n{Counts}",
        $"Name,Rules,Game,Score\nA,no-tap,\"{Marks}\",153\nB,,2,143",
        "Name,Frame,Ball 1,Ball 2\nA,1,10,\nB,1,7,2\nA,2,5,5",
        "Name,Frame,Roll,Pins\nA,10,1,10\nA,11,1,7\nA,12,1,0",
        ",Lefty,,Big Hook,\nDate,G1,G2,G1,G2\n2025-03-14,150,a160,200,210\nTotal,150,160,200,210",
        "Who,League,2025-03-14,2025-03-21 G1,Blind\nLefty,Trios,150,160,\n,,170,180,1",
        "Name  Avg  Gms\nLefty  160  6\n\nPlayer 1,Score 1,Player 2,Score 2\nA,150,B,160",
        $"---\ndate: 2025-03-14\n---\n## Lefty\n- **{Marks}**\n\n| Name | Score |\n|-|-|\n| A | 150 |\n```\n143\n```",
        $"games:\n  - date: 2025-03-14\n    frames: {Frames}\n  - &a {{name: B, scores: [150, 160]}}\n  - *a",
        """{"A":{"2025-03-14":[150,160]},"games":[{"name":"B","frames":[[10],[7,3],{"ball1":9}]}]}""",
    ];

    [Fact]
    public void No_bytes_crash_the_reader() => ForAll(Gen.Byte.Array[0, 200], 2000);

    [Fact]
    public void No_text_crashes_the_reader() =>
        ForAll(Scrap.Array[0, 30].Select(scraps => Encoding.UTF8.GetBytes(string.Concat(scraps))), 5000);

    [Fact]
    public void No_damage_to_a_log_crashes_the_reader() => ForAll(
        Gen.Select(Gen.OneOf(GoodLogs), Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 4], Scrap).Array[1, 4], (log, edits) =>
            Encoding.UTF8.GetBytes(edits.Aggregate(log, Edited))),
        5000);

    [Fact]
    public void No_damage_to_a_workbook_crashes_the_reader()
    {
        var workbook = Xlsx.Of(("Log", GoodLogs[1]));

        ForAll(
            Gen.Select(Gen.Int[0, workbook.Length - 1], Gen.Byte, byte[] (at, other) =>
                [.. workbook[..at], other, .. workbook[(at + 1)..]]),
            500);
    }

    [Fact]
    public void Games_are_handed_out_before_the_log_has_all_been_read()
    {
        var log = new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat($"{Marks}\n", 50_000))));

        Assert.Equal("153", Summary(GameLog.Read(log, new LogSettings(RuleSet.TenPin)).Take(1)));
        Assert.InRange(log.Position, 1, log.Length / 10);
    }

    [Fact]
    public void Reading_stops_at_a_line_over_1_MB()
    {
        var log = new MemoryStream(Encoding.UTF8.GetBytes($"{Marks}\n{new string('X', 5 << 20)}\n{Marks}"));
        LogEntry[] entries = [.. GameLog.Read(log, new LogSettings(RuleSet.TenPin))];

        Assert.Equal("153, !2:", Summary(entries));
        Assert.Contains("1 MB", ((LogProblem)entries[1]).Message, StringComparison.Ordinal);
        Assert.InRange(log.Position, 1, 2 << 20);
    }

    [Fact]
    public void A_line_of_exactly_1_MB_is_read() =>
        Assert.Equal("153, 153", Summary($"{Marks.PadRight(1 << 20)}\n{Marks}"));

    [Fact]
    public void A_binary_file_is_one_problem() =>
        Assert.Equal("!1:", Summary(Read([0x7F, 0x45, 0x4C, 0x46, 2, 0, 0, 10, 1, 2, 10, 3])));

    private static string Edited(string log, (int At, int Cut, string Scrap) edit)
    {
        var at = edit.At % log.Length;
        return log[..at] + edit.Scrap + log[Math.Min(log.Length, at + edit.Cut)..];
    }

    private static void ForAll(Gen<byte[]> logs, int count)
    {
        var random = new PCG(1, 300);
        for (var i = 0; i < count; i++)
        {
            var log = logs.Generate(random, null, out _);
            var crash = Record.Exception(() =>
                Assert.Contains(Read(log, RuleSet.All[i % RuleSet.All.Count]), entry =>
                    entry is LoggedGame or LogProblem));
            Assert.True(crash is null, $"{Encoding.UTF8.GetString(log)}\n{crash}");
        }
    }
}
