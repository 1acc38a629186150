using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using System.Text;
using Headpin.Rules;

namespace Headpin.Logs.Tests;

/// <summary>A browser fetches a parser only for its kind of file, so no other kind may touch it.</summary>
public class OnDemandTests
{
    private static readonly string[] Parsers =
        ["ExcelDataReader", "System.IO.Compression", "System.Xml", "Markdig", "YamlDotNet"];

    public static TheoryData<byte[], string> Logs => new()
    {
        { Encoding.Latin1.GetBytes($"Name,Date,{FrameHeader}\nZoë,2024-11-23,{Frames}"), "" },
        { """{"score": 143}"""u8.ToArray(), "" },
        { "- Lefty: 143"u8.ToArray(), "Markdig" },
        { "games:\n  - score: 143"u8.ToArray(), "YamlDotNet" },
        { "---\nbowler: A\n---\n# Scores\n- 143"u8.ToArray(), "Markdig YamlDotNet" },
        { Xlsx.Of(("Log", "Name,Score\nA,143")), "ExcelDataReader System.IO.Compression System.Xml" },
    };

    [Theory]
    [MemberData(nameof(Logs))]
    public void A_log_loads_only_its_own_parser(byte[] log, string parsers)
    {
        var context = new Watched();
        var logs = context.LoadFromAssemblyPath(typeof(GameLog).Assembly.Location);
        var settings = Activator.CreateInstance(logs.GetType(typeof(LogSettings).FullName!)!, RuleSet.TenPin);
        var read = logs.GetType(typeof(GameLog).FullName!)!.GetMethod(nameof(GameLog.Read))!;

        var entries = (IEnumerable<object>)read.Invoke(null, [new MemoryStream(log), settings, null])!;

        Assert.Equal(nameof(LoggedGame), Assert.Single(entries).GetType().Name);
        Assert.Equal(
            parsers,
            string.Join(' ', Parsers.Where(parser =>
                context.AskedFor.Exists(name => name.StartsWith(parser, StringComparison.Ordinal)))));
    }

    [Fact]
    public void Browser_code_has_no_regular_expressions_because_the_site_leaves_out_their_engine()
    {
        var sources = Directory.GetDirectories(SourceFolder())
            .Where(project => Path.GetFileName(project) is not ("Headpin.Cli" or "Headpin.Server"))
            .SelectMany(project => Directory.GetFiles(project, "*", SearchOption.AllDirectories))
            .Where(file => Path.GetExtension(file) is ".cs" or ".razor")
            .ToList();

        Assert.NotEmpty(sources);
        Assert.DoesNotContain(
            sources, file => File.ReadAllText(file).Contains("RegularExpressions", StringComparison.Ordinal));
    }

    private static string SourceFolder([CallerFilePath] string here = "") =>
        Path.Combine(Path.GetDirectoryName(here)!, "..", "..", "src");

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
