using System.Globalization;

namespace SocCompliance.Metrics.Text;

/// <summary>Writes numbers and dates for people, the same in every locale.</summary>
internal static class Figures
{
    /// <summary>At least four significant digits, and no trailing zeros.</summary>
    public static string Show(double value) =>
        Math.Abs(value) switch
        {
            0 => "0",
            >= 1e15 or < 1e-5 => value.ToString("0.###e0", CultureInfo.InvariantCulture),
            >= 100 => value.ToString("0.##", CultureInfo.InvariantCulture),
            >= 1 => value.ToString("0.###", CultureInfo.InvariantCulture),
            var size => value.ToString(
                "0." + new string('#', 3 - (int)Math.Floor(Math.Log10(size))),
                CultureInfo.InvariantCulture
            ),
        };

    /// <summary>Seven significant digits, for telling two close figures apart.</summary>
    public static string Precise(double value) =>
        value.ToString(Math.Abs(value) is >= 1e7 and < 1e15 ? "0" : "G7", CultureInfo.InvariantCulture);

    /// <summary>A coordinate, to about a decimetre if it is in degrees.</summary>
    public static string Degrees(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    public static string Show(DateOnly date) => date.ToString("O", CultureInfo.InvariantCulture);

    /// <summary>"1 row" or "2 rows".</summary>
    public static string Count(double count, string one, string? many = null) =>
        $"{Show(count)} {(count == 1 ? one : many ?? one + "s")}";
}
