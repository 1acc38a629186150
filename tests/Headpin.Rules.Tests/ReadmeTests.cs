namespace Headpin.Rules.Tests;

public class ReadmeTests
{
    private static readonly string[] Examples =
        [.. Resource("README.md").Split("```csharp\n").Skip(1).Select(rest => rest.Split("```")[0])];

    [Fact]
    public void Every_example_is_compiled()
    {
        Assert.NotEmpty(Examples);
        Assert.All(
            Examples,
            example => Assert.Contains(
                Unindented(example), Unindented(Resource("ReadmeExamples.cs")), StringComparison.Ordinal));
    }

    [Fact]
    public void Every_example_prints_what_its_comments_say()
    {
        using var console = new StringWriter { NewLine = "\n" };
        new ReadmeExamples(console).RunAll();

        var promised =
            Examples.SelectMany(example => example.Split('\n')).SelectMany(line => line.Split("; // ").Skip(1));
        Assert.Equal(promised, console.ToString().TrimEnd().Split('\n'));
    }

    private static string Unindented(string code) =>
        string.Join('\n', code.Split('\n', StringSplitOptions.TrimEntries));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ReadmeTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
