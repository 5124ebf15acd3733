using System.Text.RegularExpressions;

namespace SocCompliance.Submissions.FiledReports;

/// <summary>Words that make a number something other than the figure that its label names.</summary>
internal static partial class Qualifiers
{
    public static bool AreIn(string text) => Word().IsMatch(text);

    [GeneratedRegex(
        @"\b(must|should|shall|if|would|could|will|may|expected|forecast|target|threshold|limit|required|at least|at most|up to|previous|prior|earlier|last year|baseline|"
            + @"training|calibration|net|after|before|less|deduct\w*|adjusted|max|maximum|min|minimum|per (field|stratum|unit|fold|year)|other|literature|example|"
            + @"et al|studies|similar|published|duplicates?|replicates?|repeatability)\b",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Word();
}
