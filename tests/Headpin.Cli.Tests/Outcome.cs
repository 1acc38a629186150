using System.Text;
using System.Text.Json;

namespace Headpin.Cli.Tests;

/// <summary>What one run of the command, in this process, printed and returned.</summary>
internal sealed record Outcome(int Status, string Output, string Error)
{
    public JsonElement[] JsonLines =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    public static Outcome Of(params string[] args) => Of(input: [], typed: false, args);

    public static Outcome Of(byte[] input, bool typed, params string[] args)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        var status =
            HeadpinCommand.Run(args, new Terminal(new MemoryStream(input), output, error, InputIsTyped: typed));
        return new Outcome(status, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
