using SocCompliance.Reports.Formats;

namespace SocCompliance.Service.Drafts;

/// <summary>Our columns as people call them.</summary>
internal static class ColumnNames
{
    private static readonly Dictionary<string, string> OwnNames = new()
    {
        ["role"] = "Role (trains or tests the model)",
        ["unit"] = "Modelling unit",
        ["scenario"] = "Project or control site",
        ["top_cm"] = "Top of the layer",
        ["bottom_cm"] = "Bottom of the layer",
        ["observed"] = "Measured stock",
        ["predicted"] = "Predicted stock",
        ["lower"] = "Lower bound of the prediction",
        ["upper"] = "Upper bound of the prediction",
        ["sd"] = "Standard deviation of the prediction",
        ["stated_stock"] = "Stock, to compare with ours",
        ["soc_percent"] = "Organic carbon",
        ["coarse_fraction"] = "Stones, by volume",
        ["gnss_accuracy_m"] = "GNSS accuracy",
        ["lab"] = "Laboratory",
        ["geometry"] = "Shape (WKT)",
        ["x"] = "Easting",
        ["y"] = "Northing",
    };

    private static readonly string[] UnitEndings = ["ha", "g", "cm3", "mm", "m"];

    public static string Of(string column)
    {
        string[] words = column.Split('_');
        return OwnNames.GetValueOrDefault(column)
            ?? Naming.OfFigure(
                string.Join('-', words.Length > 1 && UnitEndings.Contains(words[^1]) ? words[..^1] : words)
            );
    }
}
