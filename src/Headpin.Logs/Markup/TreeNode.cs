namespace Headpin.Logs.Markup;

/// <summary>A value of JSON or YAML: text, a list or a map.</summary>
/// <param name="Text">Null unless it is a single value.</param>
internal sealed record TreeNode(int Line, string? Text = null)
{
    /// <summary>A deeper file is refused, so that walking it cannot overflow the stack.</summary>
    public const int Deepest = 64;

    public List<TreeNode> Items { get; } = [];

    public List<(string Key, TreeNode Value)> Members { get; } = [];
}
