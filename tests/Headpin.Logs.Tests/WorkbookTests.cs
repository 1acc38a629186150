using System.Reflection;
using System.Runtime.Loader;
using System.Text;

namespace Headpin.Logs.Tests;

public class WorkbookTests
{
    private static readonly string[] HeavyAssemblies =
        ["ExcelDataReader", "System.IO.Compression", "System.Text.Encoding.CodePages", "System.Xml"];

    [Fact]
    public void A_sheet_reads_as_its_text_would_with_its_dates_and_row_numbers()
    {
        var game = Read(
            Xlsx.Of(("Log", $"Autumn league\n\nName,Date,{FrameHeader}\n\"Big\" Hook,@45619,{Frames}"))).OfType<LoggedGame>().Single();

        Assert.Equal(("\"Big\" Hook", new DateOnly(2024, 11, 23), Marks), (game.Bowler, game.Date, game.Game?.ToString()));
        Assert.Equal(new Place(4, null, "Log"), game.Place);
    }

    [Fact]
    public void A_frame_that_became_a_date_is_placed()
    {
        var problem = Assert.IsType<LogProblem>(Assert.Single(Read(Xlsx.Of(("Log", $"{FrameHeader}\nX,@45475,X")))));

        Assert.StartsWith("sheet 'Log', line 2, column 2: '2024-07-02' is a date", problem.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_visible_sheet_is_read_each_in_its_own_layout() =>
        Assert.Equal(
            "A 143, C 153",
            Summary(
                Read(
                    Xlsx.Of(
                        ("About", "Kept since spring"),
                        ("One", "Name,Score\nA,143"),
                        (".Old", "Name,Score\nB,150"),
                        ("Two", $"C,{Counts}")))));

    [Fact]
    public void A_cut_off_workbook_is_a_problem() => AssertRefused(Xlsx.Of(("Log", "Name,Score\nA,143"))[..300], "damaged");

    [Fact]
    public void Another_kind_of_zip_file_is_a_problem() => AssertRefused(Xlsx.Zip(("word/document.xml", "<document/>")), "not an xlsx");

    [Fact]
    public void An_old_Excel_file_is_named() => AssertRefused([0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1], "old or password-protected");

    [Fact]
    public void A_workbook_that_unpacks_past_100_MB_is_refused()
    {
        var megabyte = new string(' ', 1 << 20);

        AssertRefused(Xlsx.Zip([.. Enumerable.Range(0, 101).Select(part => ($"xl/part{part}.xml", megabyte))]), "100 MB");
    }

    [Fact]
    public void A_value_in_the_far_corner_is_refused() =>
        AssertRefused(Xlsx.OfRows(("Log", "<row r='1048576'><c r='XFD1048576'><v>1</v></c></row>")), "100 million cells");

    [Fact]
    public void Only_a_workbook_loads_the_assemblies_that_a_browser_fetches_on_demand()
    {
        byte[] windows1252 = [.. Encoding.Latin1.GetBytes($"Name,Date,{FrameHeader}\nZoë,2024-11-23,{Frames}")];
        var workbook = Xlsx.Of(("Log", "Name,Score\nA,143"));

        Assert.Equal((false, true), (GameLog.IsWorkbook(windows1252), GameLog.IsWorkbook(workbook)));
        Assert.Empty(HeavyAssembliesAskedFor(windows1252));
        Assert.Contains("ExcelDataReader", HeavyAssembliesAskedFor(workbook));
    }

    private static void AssertRefused(byte[] file, string cause) =>
        Assert.Contains(cause, Assert.IsType<LogProblem>(Assert.Single(Read(file))).Message, StringComparison.Ordinal);

    private static string[] HeavyAssembliesAskedFor(byte[] log)
    {
        var context = new Watched();
        var read =
            context.LoadFromAssemblyPath(typeof(GameLog).Assembly.Location).GetType(typeof(GameLog).FullName!)!.GetMethod(nameof(GameLog.Read))!;
        Assert.Single((IEnumerable<object>)read.Invoke(null, [new MemoryStream(log), Rules.RuleSet.TenPin, null])!);
        return [.. context.AskedFor.Where(name => HeavyAssemblies.Any(heavy => name.StartsWith(heavy, StringComparison.Ordinal)))];
    }

    private sealed class Watched : AssemblyLoadContext
    {
        public List<string> AskedFor { get; } = [];

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            AskedFor.Add(assemblyName.Name!);
            return null;
        }
    }
}
