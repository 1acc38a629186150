namespace Headpin.Cli;

/// <summary>Opens a file that the user named, or says what is wrong with the name.</summary>
internal static class NamedFile
{
    /// <summary>Null for <c>-</c>, which is standard input.</summary>
    public static FileStream? Open(string path) =>
        path == "-" ? null
        // Shared for writing, because a spreadsheet on Windows keeps open the file that it shows.
        : File.Exists(NotAFolder(path)) ? new FileStream(
            path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0)
        : throw new BadInputException($"there is no file '{path}'.");

    public static FileStream Create(string path) => File.Create(NotAFolder(path));

    private static string NotAFolder(string path) =>
        Directory.Exists(path) ? throw new BadInputException($"'{path}' is a folder, not a file.") : path;
}
