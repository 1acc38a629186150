using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Headpin.Cli.Tests;

public class ArchitectureTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Rules"] = [],
        ["Records"] = ["Rules"],
        ["Physics"] = ["Rules"],
        ["Play"] = ["Physics"],
        ["Web"] = ["Play", "Records"],
        ["Cli"] = ["Play", "Records"],
    };

    [Fact]
    public void Project_references_point_one_way()
    {
        var projects = Directory.GetFiles(SourceFolder(), "*.csproj", SearchOption.AllDirectories);

        Assert.Equal(MayReference.Keys.Order(), projects.Select(Room).Order());
        Assert.All(projects, project => Assert.Empty(Includes(project, "ProjectReference").Select(Room).Except(MayReference[Room(project)])));
    }

    [Fact]
    public void The_rules_library_depends_on_nothing_but_the_runtime() =>
        Assert.All(typeof(Rules.Game).Assembly.GetReferencedAssemblies(), reference => Assert.StartsWith("System.", reference.Name, StringComparison.Ordinal));

    private static string Room(string project) => Path.GetFileNameWithoutExtension(project)["Headpin.".Length..];

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(project).Descendants(item).Select(element => element.Attribute("Include")!.Value);

    private static string SourceFolder([CallerFilePath] string here = "") => Path.Combine(Path.GetDirectoryName(here)!, "..", "..", "src");
}
