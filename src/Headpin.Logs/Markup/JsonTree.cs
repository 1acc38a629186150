using System.Text;
using System.Text.Json;

namespace Headpin.Logs.Markup;

/// <summary>Parses JSON, or one JSON value on each line, keeping the line that each value is on.</summary>
internal sealed class JsonTree(byte[] json)
{
    private int line = 1, counted;

    /// <exception cref="RefusedFileException">The text is not JSON.</exception>
    public static List<TreeNode> Parse(string text) => new JsonTree(Encoding.UTF8.GetBytes(text)).Documents();

    private List<TreeNode> Documents()
    {
        var reader = new Utf8JsonReader(json, new JsonReaderOptions
        {
            AllowMultipleValues = true,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = TreeNode.Deepest,
        });
        var documents = new List<TreeNode>();
        try
        {
            while (reader.Read())
                documents.Add(Value(ref reader));
            return documents;
        }
        catch (Exception damage) when (damage is JsonException or InvalidOperationException)
        {
            var at = (int?)(damage as JsonException)?.LineNumber + 1 ?? line;
            throw new RefusedFileException("The JSON is cut short or damaged here, so none of it is read.", at);
        }
    }

    private TreeNode Value(ref Utf8JsonReader reader)
    {
        var start = (int)reader.TokenStartIndex;
        line += json.AsSpan(counted..start).Count((byte)'\n');
        counted = start;
        var kind = reader.TokenType;
        var node = new TreeNode(line, kind switch
        {
            JsonTokenType.StartArray or JsonTokenType.StartObject => null,
            JsonTokenType.String => reader.GetString(),
            JsonTokenType.Null => "",
            _ => Encoding.UTF8.GetString(reader.ValueSpan),
        });
        while (kind == JsonTokenType.StartArray && reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            node.Items.Add(Value(ref reader));
        while (kind == JsonTokenType.StartObject && reader.Read() && reader.TokenType != JsonTokenType.EndObject)
        {
            var key = reader.GetString()!;
            reader.Read();
            node.Members.Add((key, Value(ref reader)));
        }

        return node;
    }
}
