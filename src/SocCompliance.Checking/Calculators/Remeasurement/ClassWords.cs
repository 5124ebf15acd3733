using SocCompliance.Metrics.Text;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>The spellings of one class of land, such as Y and yes, or Luvisol and Luvisols.</summary>
internal static class ClassWords
{
    private static readonly Dictionary<string, string> Synonyms = new()
    {
        ["y"] = "yes",
        ["true"] = "yes",
        ["1"] = "yes",
        ["n"] = "no",
        ["false"] = "no",
        ["0"] = "no",
        // The methodology's Table 10 gives each slope class two names.
        ["undulating"] = "gentlysloping",
        ["rolling"] = "stronglysloping",
        ["moderatelysteep"] = "hilly",
        ["arable"] = "cropland",
        ["pasture"] = "grassland",
    };

    public static string Key(string word) =>
        Names.Key(word) is var key && Synonyms.TryGetValue(key, out string? usual)
            ? usual.TrimEnd('s')
            : key.TrimEnd('s');

    /// <summary>The stratum's class, in the parcel's own spelling where the two are the same.</summary>
    public static string? SpeltLike(object? own, string? ofStratum) =>
        own is string word && ofStratum is not null && Key(word) == Key(ofStratum) ? word : ofStratum;
}
