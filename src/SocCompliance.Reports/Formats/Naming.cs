using System.Text.Json;
using SocCompliance.Checking.Results;

namespace SocCompliance.Reports.Formats;

/// <summary>Subjects and figures as people call them. Programs and <c>submission.json</c> use their keys.</summary>
internal static class Naming
{
    private static readonly Dictionary<string, string> OwnNames = new()
    {
        ["n"] = "Tested samples",
        ["meanObserved"] = "Mean measured stock",
        ["meanPredicted"] = "Mean predicted stock",
        ["rmse"] = "RMSE",
        ["rSquared"] = "R²",
        ["mapePercent"] = "MAPE",
        ["mape90Percent"] = "Resampled MAPE",
        ["finalMapePercent"] = "Final MAPE",
        ["coveragePercent"] = "Interval coverage",
        ["biasPValue"] = "Test of the bias (p)",
        ["coveragePValue"] = "Test of the coverage (p)",
        ["trendPValue"] = "Test for a trend in the errors (p)",
        ["heteroscedasticityPValue"] = "Test for uneven spread of the errors (p)",
        ["minSeparationM"] = "Least distance from training samples",
        ["minFoldSeparationM"] = "Least distance between folds",
        ["minFoldSize"] = "Smallest fold",
        ["maxPairDistanceM"] = "Greatest distance between samples",
        ["foldMeanRmse"] = "Fold mean RMSE",
        ["foldMeanRSquared"] = "Fold mean R²",
        ["esmStock"] = "Stock on equal soil mass",
        ["vcus"] = "VCUs",
        ["pmu"] = "PMU",
        ["mse"] = "MSE",
    };

    // The unit is shown beside the name.
    private static readonly (string Ending, string Words, string Unit)[] UnitEndings =
    [
        ("TCO2ePerHa", "PerHectare", "t CO₂e/ha"),
        ("TCO2ePerYear", "", "t CO₂e a year"),
        ("TCO2e", "", "t CO₂e"),
        ("TPerHa", "", "t/ha"),
        ("TC", "", "t C"),
        ("Percent", "", "%"),
        ("Ha", "", "ha"),
        ("Cm", "", "cm"),
        ("Mm", "", "mm"),
        ("Km", "", "km"),
        ("M", "", "m"),
    ];

    /// <summary><c>creditableTCO2e</c> is "Creditable".</summary>
    public static string OfFigure(string name)
    {
        if (OwnNames.TryGetValue(name, out string? own))
            return own;
        var (ending, words, _) = EndingOf(name);
        return Capital(
            JsonNamingPolicy
                .KebabCaseLower.ConvertName(ending is null ? name : name[..^ending.Length] + words)
                .Replace('-', ' ')
        );
    }

    /// <summary><c>round:2020/unit:plateau</c> is "Round 2020, unit plateau".</summary>
    public static string OfSubject(string subject) =>
        Capital(
            string.Join(
                ", ",
                SubjectNames
                    .Parts(subject)
                    .Select(part =>
                        part switch
                        {
                            ("project", _) => "the project",
                            ("standard", var id) => $"the result under {id}",
                            ("claim", var id) => $"the claim under {id}",
                            ("scenario", "baseline") => "control sites",
                            _ => $"{part.Kind.Replace('_', ' ')} {part.Id}".TrimEnd(),
                        }
                    )
            )
        );

    /// <summary>That of <c>areaHa</c> is "ha".</summary>
    public static string? UnitIn(string name) => EndingOf(name).Unit;

    private static (string? Ending, string Words, string? Unit) EndingOf(string name) =>
        Array.Find(UnitEndings, unit =>
            name.Length > unit.Ending.Length && name.EndsWith(unit.Ending, StringComparison.Ordinal)
        );

    private static string Capital(string words) => words == "" ? words : char.ToUpperInvariant(words[0]) + words[1..];
}
