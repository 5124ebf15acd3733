using SocCompliance.Checking;
using SocCompliance.Formats;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Reports.Formats.Overview;

/// <summary>How a submission's files were joined, and which were not used. Nothing here is escaped yet.</summary>
internal sealed class FileAccount(Assessment assessment)
{
    public const string TakenTitle = "What each file was taken for";
    public const string JoinsTitle = "How the tables were joined";
    public const string UnusedTitle = "Files that were not used";

    public const string Guessed =
        "The folder has no submission.json, so this was worked out from the files. soccheck init --from writes it down for you to correct.";

    public static string[] JoinColumns { get; } = ["Table", "Joined to", "On", "Rows with a partner", "Columns"];

    /// <summary>Empty where a declaration says what each file is.</summary>
    public IReadOnlyList<FileUse> Taken { get; } =
    [.. assessment.FileUses.Where(use => use.IsUsed && assessment.IsGuessed)];

    /// <summary>The schema that init writes beside a declaration is for editors, and no part of the filing.</summary>
    public IReadOnlyList<FileUse> Unused { get; } =
    [.. assessment.FileUses.Where(use => !use.IsUsed && use.File != "submission.schema.json")];

    /// <summary>One row for each join, with a cell for each of <see cref="JoinColumns"/>.</summary>
    public IReadOnlyList<string[]> Joins { get; } = [.. assessment.Joins.Select(Row)];

    /// <summary>A row of <see cref="Joins"/> as it follows the name of its table.</summary>
    public static string InWords(string[] join) => $"{join[1]} on {join[2]}: {join[3]} rows have a partner";

    private static string[] Row(JoinReading join) =>
        [
            string.Join(", ", join.Files),
            string.Join(", ", join.JoinedFiles.Select(FileNames.Short)),
            string.Join(
                " and ",
                join.On.Select(pair =>
                    pair.Key == pair.Value ? $"\"{pair.Key}\"" : $"\"{pair.Key}\" = \"{pair.Value}\""
                )
            ),
            $"{join.MatchedRows} of {join.Rows}",
            string.Join(", ", join.Columns),
        ];
}
