namespace Headpin.Rules;

/// <summary>Why some text is not a game, and where.</summary>
public sealed class NotationError
{
    internal NotationError(int index, string message) => (Index, Message) = (index, message);

    internal NotationError(int index, Refusal refusal)
        : this(index, refusal.Message) => Refusal = refusal;

    /// <summary>The index in the text of the first character at fault, from 0.</summary>
    public int Index { get; }

    /// <summary>A sentence for the bowler, in English. Its wording may change.</summary>
    public string Message { get; }

    /// <summary>
    /// The game's refusal, when a ball was read but is illegal. Null when the text itself is at fault.
    /// </summary>
    public Refusal? Refusal { get; }

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;
}
