namespace Headpin.Cli.Tests;

internal sealed class ScratchFile : IDisposable
{
    public ScratchFile(string content = "") => File.WriteAllText(Path, content);

    public string Path { get; } = System.IO.Path.GetTempFileName();

    public void Dispose() => File.Delete(Path);
}
