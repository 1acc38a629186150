using System.Text;

namespace Headpin.Cli;

/// <summary>The streams a command talks through, so that tests can run it without a process.</summary>
/// <param name="Output">Buffered: flush it before waiting for anything.</param>
/// <param name="InputIsTyped">Whether a person is at the keyboard.</param>
/// <param name="OutputIsScreen">Whether a person is watching, so that progress may be shown.</param>
/// <param name="UsesColour">Whether the output is a screen and NO_COLOR is unset.</param>
internal sealed record Terminal(
    Stream Input,
    Stream Output,
    TextWriter Error,
    bool InputIsTyped = false,
    bool OutputIsScreen = false,
    bool UsesColour = false)
{
    /// <summary>Writes UTF-8 text to <see cref="Output"/>.</summary>
    public TextWriter Text { get; } =
        new StreamWriter(Output, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };

    public static Terminal OfProcess()
    {
        var isScreen = !Console.IsOutputRedirected;
        if (isScreen && OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;

        return new Terminal(
            Console.OpenStandardInput(),
            new BufferedStream(Console.OpenStandardOutput(), 1 << 16),
            Console.Error,
            InputIsTyped: !Console.IsInputRedirected,
            OutputIsScreen: isScreen,
            UsesColour: isScreen && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")));
    }

    /// <summary>Reports a problem. The message may quote users' text, so it is made printable.</summary>
    public void Complain(string message) => Error.WriteLine($"headpin: {Printable(message)}");

    /// <summary>Replaces the characters that a terminal would obey rather than show.</summary>
    public static string Printable(string text) =>
        text.Any(IsCommand) ? string.Concat(text.Select(c => IsCommand(c) ? '\uFFFD' : c)) : text;

    // Control codes, and the marks that reverse the direction of the text after them.
    private static bool IsCommand(char c) =>
        char.IsControl(c) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
