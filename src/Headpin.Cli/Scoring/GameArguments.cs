using System.CommandLine.Parsing;

namespace Headpin.Cli.Scoring;

/// <summary>A game given as arguments, where a miss looks like the start of an option.</summary>
internal static class GameArguments
{
    // Hyphens that the argument parser does not know for dashes.
    private const string TwoMisses = "\u2010\u2010";

    /// <summary>
    /// The arguments to parse again when the parser took a frame of two misses for the end of the options, else null.
    /// Before one last argument that is longer than a frame, <c>--</c> keeps its usual meaning.
    /// </summary>
    public static string[]? WithMissesKept(IReadOnlyList<Token> tokens)
    {
        if (!tokens.Any(token => token.Type == TokenType.DoubleDash))
            return null;
        var endsOptions = tokens is [.., { Type: TokenType.DoubleDash }, { Value: { Length: > 3 } and not "--json" }];
        return endsOptions ? null : [.. tokens.Select(token => token.Value == "--" ? TwoMisses : token.Value)];
    }

    /// <summary>
    /// What is wrong with how the command was called, if anything. The parser takes any unknown option for part of the
    /// game.
    /// </summary>
    public static string? Misuse(string[] words, bool hasFile) =>
        Array.Find(words, IsOption) is { } option ? $"Unrecognized option '{option}'."
        : words.Length > 0 && hasFile ? "Give a game or --file, not both."
        : null;

    public static string Join(string[] words) =>
        string.Join(' ', words).Replace(TwoMisses, "--", StringComparison.Ordinal);

    private static bool IsOption(string word) =>
        word.StartsWith('-') && !word.Contains(' ')
            && word.Any(c => char.IsAsciiLetterLower(c) && c is not ('x' or 'f' or 'g' or 's'));
}
