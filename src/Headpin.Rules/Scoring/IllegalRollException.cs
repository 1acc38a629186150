namespace Headpin.Rules;

/// <summary>
/// A game refused a ball or a correction. The <c>Try</c> methods return the same refusal without throwing.
/// </summary>
public sealed class IllegalRollException : InvalidOperationException
{
    internal IllegalRollException(Refusal refusal)
        : base(refusal.Message) => Refusal = refusal;

    /// <summary>What was refused, and why.</summary>
    public Refusal Refusal { get; }
}
