using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Headpin.Logs.Markup;

/// <summary>
/// Parses YAML, keeping every value as the text that was written, so that 07 stays 07 and "no" stays a word.
/// </summary>
/// <remarks>
/// Nothing outside this class may name a YamlDotNet type: the browser loads it on demand.
/// Nor may this class have a field of one, as the browser's runtime loads those for any method that mentions it.
/// </remarks>
internal static class YamlTree
{
    /// <exception cref="RefusedFileException">The text is not YAML.</exception>
    public static List<TreeNode> Parse(string text)
    {
        var parser = new Parser(new StringReader(text));
        var tree = new Walk(parser);
        var documents = new List<TreeNode>();
        try
        {
            while (parser.MoveNext())
            {
                if (parser.Current is NodeEvent or AnchorAlias)
                    documents.Add(tree.Value(depth: 0));
            }

            return documents;
        }
        catch (Exception damage) when (damage is YamlException or InvalidOperationException or ArgumentException
            or OverflowException)
        {
            throw new RefusedFileException(
                $"This is not valid YAML, so none of it is read. {damage.Message}",
                    (int)((damage as YamlException)?.Start.Line ?? 1));
        }
    }

    private sealed class Walk(Parser parser)
    {
        // An alias can repeat a list of aliases, and so spell out far more than the file holds.
        private const int MostRepeated = 100_000;

        private readonly Dictionary<string, (TreeNode Node, int Size)> anchors = [];
        private int size, repeated;

        public TreeNode Value(int depth)
        {
            var start = parser.Current!;
            var line = (int)start.Start.Line;
            if (start is AnchorAlias alias)
                return Repeated(alias.Value.Value, line);
            if (depth > TreeNode.Deepest)
                throw new RefusedFileException("The YAML is nested too deeply here, so none of it is read.", line);

            var sizeBefore = size++;
            var node = new TreeNode(line, start is Scalar scalar ? scalar.Value is "~" ? "" : scalar.Value : null);
            while (start is SequenceStart && parser.MoveNext() && parser.Current is not SequenceEnd)
                node.Items.Add(Value(depth + 1));
            while (start is MappingStart && parser.MoveNext() && parser.Current is not MappingEnd)
            {
                var key = Value(depth + 1).Text ?? "";
                parser.MoveNext();
                var value = Value(depth + 1);
                if (key == "<<")
                    node.Members.AddRange(value.Members);
                else
                    node.Members.Add((key, value));
            }

            if (start is NodeEvent { Anchor.IsEmpty: false } anchored)
                anchors[anchored.Anchor.Value] = (node, size - sizeBefore);
            return node;
        }

        private TreeNode Repeated(string anchor, int line)
        {
            if (!anchors.TryGetValue(anchor, out var found))
                throw new RefusedFileException(
                    "This YAML alias has no anchor above it, so none of the file is read.", line);

            size += found.Size;
            repeated += found.Size;
            return repeated <= MostRepeated
                ? found.Node
                : throw new RefusedFileException("The YAML's aliases repeat too much, so none of it is read.", line);
        }
    }
}
