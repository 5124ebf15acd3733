namespace SocCompliance.Metrics.Statistics;

/// <summary>The two levels that a standard sets for its statistics, each as a share such as 0.9.</summary>
/// <param name="Confidence">Of the interval of a mean.</param>
/// <param name="Coverage">The share of the observations that a prediction interval is meant to hold.</param>
internal sealed record Levels(double Confidence, double Coverage);
