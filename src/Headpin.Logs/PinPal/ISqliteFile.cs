namespace Headpin.Logs.PinPal;

/// <summary>
/// A SQLite file that is open for reading. The command and the browser each have an engine of their own.
/// </summary>
public interface ISqliteFile : IDisposable
{
    /// <summary>Every cell of the result as text, row after row. A null is empty.</summary>
    /// <exception cref="InvalidDataException">The engine could not read the file.</exception>
    string[] Query(string sql);
}
