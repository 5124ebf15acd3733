using System.Text.RegularExpressions;
using SocCompliance.Formats;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Guessing;

/// <summary>Tries guesses that a header's name allows against the table's cells and its other headers.</summary>
internal sealed partial class GuessTrials(Preview preview)
{
    private static readonly string[] ThatTellRowsApart =
    [
        "round",
        "date",
        "top_cm",
        "bottom_cm",
        DepthRanges.Column,
        "role",
        "fold",
    ];

    /// <summary>"Carbon" is total carbon as often as organic, and a column of carbonate shows that the two differ.</summary>
    public ColumnGuess Doubting(ColumnGuess guess) =>
        guess is { Column.Name: "soc_percent", Fit: Fit.Loose } && Carbonate is not null
            ? guess with
            {
                Fit = Fit.Doubtful,
            }
            : guess;

    public string? Carbonate => Array.Find(preview.Headers, header => InorganicCarbon().IsMatch(Names.Key(header)));

    /// <summary>Why a guess would misread the table; null where it stands.</summary>
    public string? FaultOf(ColumnGuess guess, IReadOnlyDictionary<string, ColumnGuess> all) =>
        guess switch
        {
            { Column.Name: "id", Fit: Fit.Loose or Fit.Usual } => Repeats(guess, all),
            { Column.Name: "method" } => OwnWords(guess),
            _ => null,
        };

    [GeneratedRegex(
        "caco3|carbonat|inorg|calcaire|kalk|^(s|t)?ic(percent|pct|gkg)?$|^cce|^(free|total|active)?lime(percent|pct|content)?$"
    )]
    private static partial Regex InorganicCarbon();

    private string? Repeats(ColumnGuess id, IReadOnlyDictionary<string, ColumnGuess> all)
    {
        var others = ThatTellRowsApart
            .Where(all.ContainsKey)
            .Select(name => preview.Cells(all[name].Header).ToList())
            .ToList();
        var rows = preview.Cells(id.Header).Index().Where(cell => cell.Item != "").ToList();
        var keys = rows.CountBy(cell => (cell.Item, string.Join('\n', others.Select(column => column[cell.Index]))))
            .ToList();
        // A few repeats are replicates or slips, which the check reports.
        return 4 * keys.Count <= 3 * rows.Count
            ? $"\"{id.Header}\" has {BundleException.Quote(keys.MaxBy(key => key.Value).Key.Item)} on several rows of one depth and date, so it may be no id"
            : null;
    }

    private string? OwnWords(ColumnGuess guess)
    {
        string[] unknown =
        [
            .. preview
                .Cells(guess.Header)
                .Where(cell => cell != "" && !ColumnGuess.CanHold(guess.Column, cell))
                .Distinct(),
        ];
        string ours = string.Join(", ", guess.Column.Choices.Select(spellings => spellings[0]));
        return unknown.Length == 0
            ? null
            : $"\"{guess.Header}\" holds words such as {BundleException.Quote(unknown[0])}, which \"values\" can turn into ours ({ours}). It may be the {guess.Column.Name}";
    }
}
