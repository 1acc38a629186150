using System.Text;
using System.Text.Json;
using Headpin.Records.Archive;
using Headpin.Records.Transfer;
using Headpin.Rules;

namespace Headpin.Records.Backups;

/// <summary>What a backup file holds. See docs/storage.md.</summary>
public sealed class Backup
{
    public const int LargestSize = 100 << 20;

    private readonly byte[] json;
    private readonly IReadOnlyDictionary<string, int>? valueVersions;
    private int linesCounted = 1, bytesCounted;

    private Backup(byte[] json, IReadOnlyDictionary<string, int>? valueVersions) =>
        (this.json, this.valueVersions) = (json, valueVersions);

    /// <summary>Each game, with the line on which it begins.</summary>
    public List<(Place Place, KeptGame Game)> Games { get; } = [];

    /// <summary>Settings and progress: a JSON object for each name.</summary>
    public Dictionary<string, string> Values { get; } = [];

    public List<FileProblem> Problems { get; } = [];

    internal int Version { get; private set; }

    /// <summary>Values that cannot be restored. They are no fault in the games.</summary>
    internal List<FileProblem> LeftOut { get; } = [];

    /// <summary>
    /// Whether content that starts this way is JSON, in whatever encoding, and so is read as a backup.
    /// </summary>
    public static bool IsBackup(ReadOnlySpan<byte> start) =>
        start.TrimStart<byte>([0xEF, 0xBB, 0xBF, 0xFE, 0xFF, 0, 9, 10, 13, 32]) is [(byte)'{', ..];

    /// <summary>Bad content never throws. Every game that can be read is, even from a file that is cut short.</summary>
    /// <param name="valueVersions">The newest version that can be read of each value that has more than one.</param>
    public static Backup Read(ReadOnlySpan<byte> file, IReadOnlyDictionary<string, int>? valueVersions = null)
    {
        var backup = new Backup(file.Length > LargestSize ? [] : AsUtf8(file), valueVersions);
        try
        {
            if (file.Length > LargestSize)
                backup.Refuse("The backup is larger than the limit of 100 MB.");
            else if (backup.CheckHeading())
                backup.ReadContent();
        }
        catch (JsonException damage)
        {
            backup.Problems.Add(
                new FileProblem(
                    new Place((int)(damage.LineNumber ?? 0) + 1),
                    "The backup is cut short or damaged here, so reading stopped."));
        }

        return backup;
    }

    private static byte[] AsUtf8(ReadOnlySpan<byte> file)
    {
        var text = new char[file.Length + 1];
        var length = TextEncoding.DecoderFor(file).GetChars(file, text, flush: true);
        return Encoding.UTF8.GetBytes(new string(text.AsSpan(0, length).TrimStart('\uFEFF').TrimEnd('\u001A')));
    }

    private static bool NextMember(ref Utf8JsonReader reader, out string name)
    {
        name = "";
        if (!reader.Read() || reader.TokenType != JsonTokenType.PropertyName)
            return false;
        try
        {
            name = reader.GetString()!;
        }
        catch (InvalidOperationException halfACharacter)
        {
            throw new JsonException(null, halfACharacter);
        }

        return reader.Read();
    }

    private Utf8JsonReader Open()
    {
        var reader = new Utf8JsonReader(
            json, new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        reader.Read();
        return reader;
    }

    private bool Refuse(string reason)
    {
        Problems.Add(new FileProblem(new Place(1), reason));
        return false;
    }

    private bool CheckHeading()
    {
        var (isOurs, version) = (false, 0);
        for (var reader = Open(); !(isOurs && version > 0) && NextMember(ref reader, out var name); reader.Skip())
        {
            isOurs |= name == "format" && reader.TokenType == JsonTokenType.String
                && reader.ValueTextEquals(BackupWriter.Format);
            if (name == "version" && reader.TokenType == JsonTokenType.Number)
                reader.TryGetInt32(out version);
        }

        Version = version;
        return !isOurs ? Refuse("This is JSON, but not a Headpin backup. Save the games as text, CSV or xlsx.")
            : version < 1 ? Refuse("The backup's 'version' must be a whole number, such as 1.")
            : version <= BackupWriter.NewestVersion
                || Refuse("A newer version of Headpin made this backup. Update Headpin, then try it again.");
    }

    private void ReadContent()
    {
        for (var reader = Open(); NextMember(ref reader, out var name); reader.Skip())
        {
            if (name == "values" && reader.TokenType == JsonTokenType.StartObject)
            {
                while (NextMember(ref reader, out var key))
                    ReadValue(ref reader, key);
            }
            else if (name == "games" && reader.TokenType == JsonTokenType.StartArray)
            {
                while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                    ReadGame(ref reader);
            }
            else if (name is "values" or "games")
            {
                Problems.Add(new FileProblem(PlaceOf(reader), $"The backup's {name} are damaged."));
            }
        }
    }

    private void ReadValue(ref Utf8JsonReader reader, string key)
    {
        var place = PlaceOf(reader);
        var value = JsonElement.ParseValue(ref reader).GetRawText();
        var newest = valueVersions?.GetValueOrDefault(key, 1) ?? 1;
        var state = key.Any(char.IsControl) ? ValueState.Damaged : StoredValue.StateOf(value, newest);
        if (state == ValueState.Readable)
            Values[key] = value;
        else
            LeftOut.Add(new FileProblem(
                place, $"{Glyphs.Quote(key)} is {(state == ValueState.Newer ? "from a newer version" : "damaged")}, so it is left out."));
    }

    private void ReadGame(ref Utf8JsonReader reader)
    {
        var place = PlaceOf(reader);
        try
        {
            Games.Add((place, BackedUpGame.Read(JsonElement.ParseValue(ref reader))));
        }
        catch (FormatException damage)
        {
            Problems.Add(new FileProblem(place, damage.Message));
        }
    }

    private Place PlaceOf(in Utf8JsonReader reader)
    {
        linesCounted += json.AsSpan(bytesCounted..(int)reader.TokenStartIndex).Count((byte)'\n');
        bytesCounted = (int)reader.TokenStartIndex;
        return new Place(linesCounted);
    }
}
