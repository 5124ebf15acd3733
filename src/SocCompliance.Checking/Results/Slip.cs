namespace SocCompliance.Checking.Results;

/// <summary>The value that a known mistake would give, and the words for that mistake.</summary>
internal sealed record Slip(double? Value, string Words)
{
    public const string Sign = "it has the opposite sign: an error is predicted − observed";
    public const string Correlation = "it is the squared correlation, where R² is 1 − SSE/SST";
    public const string DividesByN = "it uses n for n − 1";
    public const string Fraction = "it is a fraction for a percentage";

    /// <summary>The level that people use from habit, whatever the standard asks for.</summary>
    public const double HabitualConfidence = 0.95;

    public static string HabitualLevel(double confidence) =>
        $"it is the half-width of a 95% interval, where {Metrics.Text.Figures.Show(100 * confidence)}% is asked for";
}
