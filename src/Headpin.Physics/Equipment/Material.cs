namespace Headpin.Physics;

/// <summary>How two things meet, and the event that their meeting is heard as.</summary>
internal sealed record Material(double Friction, double Restitution, ShotEventKind? Sound);
