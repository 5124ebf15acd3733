using System.Text.RegularExpressions;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>The units in which reports print figures.</summary>
internal static partial class ReportUnits
{
    public const string Count = "count",
        Carbon = "t C",
        Dioxide = "t CO2e",
        Percent = "%";
    private const string Area = "ha",
        Stock = "t C/ha";

    private static readonly string[] All = [Percent, Area, Stock, Carbon, Dioxide];

    /// <summary>A measure that we cannot convert is one too, so that its number is never taken for one in our unit.</summary>
    public static bool IsOne(string text) =>
        Array.Exists(All, ours => Factor(ours, text) is not null) || OtherMeasure().IsMatch(Bare(text));

    public static bool IsDioxide(string text) => Factor(Dioxide, text) is not null && Factor(Carbon, text) is null;

    /// <summary>Whether it is tonnes, and does not say of what.</summary>
    public static bool IsBareTonnes(string text) => Names.Key(text) is "t" or "tonne" or "tonnes" or "mg";

    /// <summary>What turns the printed unit into ours. Null where it measures something else.</summary>
    public static double? Factor(string ours, string printed)
    {
        string unit = Bare(printed);
        if (Thousands().Match(unit) is { Success: true } prefix)
            return 1000 * Factor(ours, unit[prefix.Length..]);
        string key = unit.Contains('/', StringComparison.Ordinal) ? "" : Names.Key(unit);
        return ours switch
        {
            Percent => unit == "%" || key is "percent" ? 1 : null,
            Area => Quantity.Area.Factor(unit),
            Stock => SoilUnits.Stock.Factor(unit),
            Carbon => IsBareTonnes(key) || key is "tc" or "tsoc" or "mgc" or "tonnesc" or "tonnesofcarbon" ? 1 : null,
            Dioxide => IsBareTonnes(key)
            || key is "tco2e" or "tco2" or "tco2eq" or "tonnesco2e" or "tonnesofco2e" or "mgco2e" or "credits" or "vcus"
                ? 1
                : null,
            _ => null,
        };
    }

    private static string Bare(string printed) => printed.Trim('(', ')', '[', ']', ' ').Replace('₂', '2');

    [GeneratedRegex("^(k(?=t)|kilo(?=tonne)|(thousand|['’]?000) )", RegexOptions.IgnoreCase)]
    private static partial Regex Thousands();

    [GeneratedRegex(
        @"^((in )?(thousand|million|billion)s?\b|['’]000|[x×] ?10|([kmg]t|kg|lbs?|(short |long )?tons?)( ?(of )?(C|SOC|CO2\w*))?\b|t(onnes)? ?(of )?CO2\w* ?(/|per ))",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex OtherMeasure();
}
