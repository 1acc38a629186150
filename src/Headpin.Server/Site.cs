namespace Headpin.Server;

/// <summary>The game as static files, which the build puts beside the tool.</summary>
public static class Site
{
    public static string Folder()
    {
        var folder = Path.Combine(AppContext.BaseDirectory, "site");
        return File.Exists(Path.Combine(folder, "index.html"))
            ? folder
            : throw new IOException($"the game's files are missing from {folder}: build or install Headpin again.");
    }

    /// <summary>Writes the site into a folder, overwriting nothing but an earlier export.</summary>
    /// <returns>The number of files.</returns>
    public static int Export(string destination)
    {
        if (File.Exists(destination))
            throw new IOException($"{destination} is a file. Name a folder.");

        var source = Folder();
        var isEarlierExport = File.Exists(Path.Combine(destination, "_framework", "Headpin.Web.wasm"));
        var files = Directory.GetFiles(source, "*", SearchOption.AllDirectories)
            .Where(file => !SiteFiles.IsCompressedCopy(file))
            .Select(file => (From: file, To: Path.Combine(destination, Path.GetRelativePath(source, file))))
            .ToList();
        if (!isEarlierExport && files.Find(file => File.Exists(file.To)).To is { } taken)
            throw new IOException($"{taken} is not Headpin's, and would be overwritten. Name a new or empty folder.");

        foreach (var (from, to) in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(to)!);
            File.Copy(from, to, overwrite: true);
        }

        // Without this, GitHub Pages leaves out _framework, as it does every folder whose name begins like that.
        File.AppendAllText(Path.Combine(destination, ".nojekyll"), "");
        return files.Count + 1;
    }
}
