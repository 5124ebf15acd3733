using SocCompliance.Formats;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>The column that says which samples were trained on, with our word for each of its own.</summary>
internal sealed record RoleColumn(ColumnGuess Guess, Dictionary<string, string> Words)
{
    private const int MostRoles = 6;

    /// <summary>Found by its values. Taking fitted rows for tested ones would flatter the model, so no doubt is passed over.</summary>
    public static RoleColumn? Find(Preview preview, FilingWords words, IGuide guide)
    {
        var role = KnownColumns.Sample("role");
        var columns = preview
            .Headers.Where(header => header != "")
            .Distinct()
            .Select(header =>
                (Header: header, Values: preview.Cells(header).Where(cell => cell != "").Distinct().ToList())
            )
            .Where(column => column.Values.Count is > 0 and <= MostRoles)
            .ToList();
        var (header, values) = columns.Find(column =>
            column.Values.TrueForAll(value => words.RoleOf(value) is not null)
        );
        if (
            header is null
            && columns.Select(column => OfFlags(column.Header, column.Values, words)).OfType<RoleColumn>().ToList()
                is [var flags]
        )
            return flags;
        if (header is null)
        {
            (header, values) = columns.Find(column =>
                HeaderNames.Samples.FitOf(column.Header, role) is not null
                || words.Show("training", column.Header)
                || words.Show("tested", column.Header)
                || column.Values.Exists(value => words.Show("training", value))
            );
        }

        if (header is null)
            return null;
        var ours = new Dictionary<string, string>();
        var withheld = values.Where(value => words.RoleOf(value)?.Role == "validation").ToList();
        foreach (string value in values)
        {
            // Beside "test", a model's makers mean by "validation" the rows that they tuned it on.
            bool isInDoubt =
                withheld.Contains(value)
                && withheld.Exists(other => words.RoleOf(other)?.Rank < words.RoleOf(value)?.Rank);
            ours[value] = (isInDoubt ? null : words.RoleOf(value)?.Role) ?? Ask(header, value, guide);
        }

        return new RoleColumn(
            new ColumnGuess(role, header, Fit.Usual),
            ours.Where(word => word.Key != word.Value).ToDictionary()
        );
    }

    /// <summary>A column such as is_training or holdout, whose cells say yes or no.</summary>
    private static RoleColumn? OfFlags(string header, List<string> values, FilingWords words)
    {
        if (words.Show("training", header) == words.Show("tested", header))
            return null;
        var (yes, no) = words.Show("training", header) ? ("calibration", "validation") : ("validation", "calibration");
        var answers = values.ToDictionary(
            value => value,
            value => TextColumnParser.Choose(KnownColumns.Sample("bedrock"), value)
        );
        return answers.ContainsValue(null) || answers.Values.Distinct().Count() < 2
            ? null
            : new RoleColumn(
                new ColumnGuess(KnownColumns.Sample("role"), header, Fit.Usual),
                answers.ToDictionary(answer => answer.Key, answer => answer.Value == "true" ? yes : no)
            );
    }

    private static string Ask(string header, string value, IGuide guide)
    {
        if (
            guide.Ask(
                $"What is a sample whose \"{header}\" is {BundleException.Quote(value)}?",
                ["calibration", "validation", "tuning"]
            ) is
            { } role
        )
            return role;
        guide.Doubt(
            $"Rows whose \"{header}\" is {BundleException.Quote(value)} may have been trained on, so they test nothing. "
                + "If they were withheld, say so under \"values\"."
        );
        return "tuning";
    }
}
