namespace Headpin.Cli;

/// <summary>Ends a command with status 1. The message names the cause and its place.</summary>
internal sealed class BadInputException(string message) : Exception(message);
