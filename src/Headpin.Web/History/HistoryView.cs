using Headpin.Records.History;

namespace Headpin.Web.History;

/// <summary>How History was left, so that coming back from a correction or from practice finds it the same.</summary>
public sealed class HistoryView
{
    /// <summary>Null until the player chooses one.</summary>
    public GameFilter? Filter { get; set; }

    /// <summary>Null until the player chooses one.</summary>
    public Facet? ComparesBy { get; set; }

    /// <summary>Which half a narrow screen shows.</summary>
    public bool ShowsStatistics { get; set; }
}
