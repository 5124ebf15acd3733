using System.Text.Json.Nodes;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Bundles;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Checking;

/// <summary>A folder as it was filed, with no <c>submission.json</c>.</summary>
internal static class Filing
{
    /// <summary>The project is named for its folder or zip.</summary>
    public static string NameOf(string path)
    {
        string full = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        string name = File.Exists(full) ? Path.GetFileNameWithoutExtension(full) : Path.GetFileName(full);
        return string.IsNullOrWhiteSpace(name) ? "Project" : name;
    }

    /// <summary>What <c>init --from</c> would write, where nobody answers its questions.</summary>
    public static Declaration Guess(Bundle bundle, string name, IReadOnlyList<Pack> standards, Catalogue catalogue)
    {
        var hints = new FilingHints(catalogue.WordsOf(standards));
        var ids = standards.Select(standard => standard.Id).Distinct();
        return Declaration.Of(FilingGuesser.Declare(bundle, new JsonObject { ["name"] = name }, ids, hints));
    }
}
