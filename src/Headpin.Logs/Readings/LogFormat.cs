namespace Headpin.Logs.Readings;

/// <summary>
/// What kind of file a log is. Some kinds need a library, which a browser fetches only when it meets one.
/// </summary>
public enum LogFormat
{
    Text,
    Markdown,
    MarkdownWithYaml,
    Yaml,
    Json,
    Xlsx,
    Xls,
    Backup,
    Sqlite,
    Pdf,
    Compressed,
    Html,
}
