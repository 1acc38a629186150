namespace Headpin.Logs;

/// <summary>No part of the file can be trusted. The message is for the user.</summary>
internal sealed class RefusedFileException(string message, int line = 1) : Exception(message)
{
    public int Line => line;
}
