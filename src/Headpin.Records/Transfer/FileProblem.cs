namespace Headpin.Records.Transfer;

/// <summary>Something in a chosen file that the bowler should know of. The message is a sentence.</summary>
public sealed record FileProblem(Place Place, string Message);
