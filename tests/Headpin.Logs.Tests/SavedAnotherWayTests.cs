using System.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

public class SavedAnotherWayTests
{
    private const string Games = "Zoë’s 153, B 143";

    private static readonly string Log = $"Name,{FrameHeader},Total\nZoë’s,{Frames},153\nB,,,,,,,,,,,143\n";

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Any_Unicode_encoding_gives_the_same_games(string name, bool hasMark) =>
        Assert.Equal(Games, Summary(Read(Encoding.GetEncoding(name).GetBytes((hasMark ? "\uFEFF" : "") + Log))));

    [Fact]
    public void Windows_1252_gives_the_same_games() =>
        Assert.Equal(Games, Summary(
            Read(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetBytes(Log.Replace('-', '–')))));

    [Fact]
    public void A_name_in_another_code_page_gets_a_warning()
    {
        var log = CodePagesEncodingProvider.Instance.GetEncoding(1251)!.GetBytes("Name,Score\nЛевша,143");

        Assert.Equal("Ëåâøà", Assert.Single(Read(log).OfType<GarbledName>()).Name);
    }

    [Theory]
    [InlineData(1250, "Łukasz", true)]
    [InlineData(932, "山田", true)]
    [InlineData(1252, "Åsa Öberg", false)]
    [InlineData(65001, "Łukasz Żółć", false)]
    [InlineData(65001, "Левша", false)]
    public void Only_a_misread_name_is_called_garbled(int codePage, string name, bool isGarbled)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.UTF8;

        Assert.Equal(isGarbled, Read(encoding.GetBytes($"Name,Score\n{name},143")).OfType<GarbledName>().Any());
    }

    [Theory]
    [InlineData(",", ";")]
    [InlineData(",", "\t")]
    [InlineData(",", " | ")]
    [InlineData(",", " ,\u00A0")]
    [InlineData("\n", "\r\n")]
    [InlineData("\n", "\r")]
    [InlineData("\n", ",,\n\n,,,\n")]
    [InlineData("-", "—")]
    [InlineData("-", "\u2212")]
    [InlineData("143", "１４３")]
    [InlineData("143", "1.43E+02")]
    [InlineData("B,", "B\0,")]
    [InlineData("Total\n", "Total\n,-,-,-,-,-,-,-,-,-,-,-\n")]
    [InlineData("B,,,,,,,,,,,", "B,-,-,-,-,-,-,-,-,-,-,")]
    [InlineData("X", "x")]
    [InlineData("Frame", "FRAME")]
    [InlineData("Name", "Autumn league; week 3,,\n\nName")]
    public void Other_delimiters_line_ends_and_spellings_give_the_same_games(string old, string other) =>
        Assert.Equal(Games, Summary(Log.Replace(old, other, StringComparison.Ordinal)));

    [Fact]
    public void A_stream_that_gives_a_byte_at_a_time_gives_the_same_games_on_the_same_lines()
    {
        LogEntry[] entries =
            [.. GameLog.Read(
                new Trickle(Encoding.UTF8.GetBytes(Log.ReplaceLineEndings("\r\n"))), new LogSettings(RuleSet.TenPin))];

        Assert.Equal((Games, 3), (Summary(entries), entries[1].Place.Line));
    }

    private sealed class Trickle(byte[] bytes) : MemoryStream(bytes)
    {
        public override int Read(Span<byte> buffer) => base.Read(buffer[..Math.Min(1, buffer.Length)]);
    }
}
