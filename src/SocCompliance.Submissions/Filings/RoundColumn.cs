using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>How the rows of a layout get their round: all from their folder, each from its day, or from a column of their own.</summary>
internal sealed class RoundColumn
{
    private readonly Dictionary<FilingTable, Dictionary<string, string>> _roundOfDay = [];
    private string? _constant;
    private bool _hasTraining;

    /// <summary>For the end of a sentence on what a file is.</summary>
    public string InWords => _constant is null ? "" : $" of round {_constant}";

    /// <summary>For the tables of one round's folder.</summary>
    public static RoundColumn Of(GuessedRound round, SampleLayout layout, GuessLog log)
    {
        foreach (FilingTable table in layout.Bases.Where(table => table.Kind != TableKind.Training))
        {
            if (Named(table).Count > 1 || RoundGuesser.Periods(table.Sampled).Count > 1)
                log.Doubt(
                    table.Path,
                    $"Its rows seem to be of several rounds, and all are taken for round {round.Id}, whose files it lies among."
                );
        }

        return new RoundColumn
        {
            _constant = round.Id,
            _hasTraining = layout.Bases.Any(table => table.Kind == TableKind.Training),
        };
    }

    /// <summary>For tables that no folder parts. It adds the rounds that they show.</summary>
    public static RoundColumn Within(SampleLayout layout, RoundList rounds, string? folder)
    {
        var column = new RoundColumn();
        List<Campaign> campaigns = Campaigns(layout);
        List<string> named = [.. layout.Tables.SelectMany(Named).Distinct()];
        bool namesYears =
            named.Count > 0
            && named.ToHashSet().SetEquals(campaigns.Select(campaign => $"{MedianIn(campaign, layout).Year}"));
        if (named.Count > 0 && (layout.Bases.Any(table => table.Has("round")) || campaigns.Count < 2 || !namesYears))
        {
            foreach (string id in named.OrderBy(id => FirstDayOf(id, layout)).ThenBy(rounds.OrderOf))
                rounds.Add(new GuessedRound(id));
        }
        else if (campaigns.Count > 1 || (campaigns is [var only] && !layout.Days.All(only.Holds)))
        {
            var ids = campaigns.ConvertAll(campaign =>
                (Campaign: campaign, rounds.Add(MedianIn(campaign, layout), null, null).Id)
            );
            foreach (FilingTable table in layout.DatedTables)
            {
                // A day in no round is one of older training samples, which serve every round.
                column._roundOfDay[table] = table
                    .Days.DistinctBy(day => day.Cell)
                    .OrderBy(day => day.Day)
                    .ToDictionary(day => day.Cell, day => ids.Find(round => round.Campaign.Holds(day.Day)).Id ?? "");
            }
        }
        else
        {
            rounds.Add(RoundGuesser.Median(layout.Days), null, folder);
        }

        return column;
    }

    /// <summary>Whether a table's rows have their round before anything is joined to them.</summary>
    public bool Reaches(FilingTable table) => _constant is not null || _roundOfDay.ContainsKey(table);

    public FileEntry OfBase(FileEntry entry, FilingTable table) =>
        _constant is null
            ? OfJoined(entry, table)
            : OfJoined(entry, table).WithConstant("round", _constant) with
            {
                // A plot's name stands in every round, and is no sample's id.
                IdPrefix = table.Keys is [{ Rank: KeyHeaders.SiteRank }] && !_hasTraining ? $"{_constant}/" : null,
            };

    public FileEntry OfJoined(FileEntry entry, FilingTable table) =>
        _constant is not null ? entry.Without(table, "round")
        : _roundOfDay.TryGetValue(table, out var words)
            ? entry.WithColumn("round", table.DayHeader!).WithValues("round", words)
        : entry;

    private static List<string> Named(FilingTable table) =>
        [.. (table.Table.Texts("round") ?? []).OfType<string>().Distinct()];

    private static DateOnly? FirstDayOf(string round, SampleLayout layout) =>
        layout
            .Tables.SelectMany(table =>
                (table.Table.Dates("date") ?? []).Where((_, row) => table.Table.Texts("round")?[row] == round)
            )
            .Min(date => date?.Date);

    private static DateOnly MedianIn(Campaign campaign, SampleLayout layout) =>
        RoundGuesser.Median(layout.Days.Where(campaign.Holds))!.Value;

    /// <summary>Those in which something was tested, if the tables say which rows were only trained on.</summary>
    private static List<Campaign> Campaigns(SampleLayout layout)
    {
        List<Campaign> all = RoundGuesser.Periods(layout.Days);
        List<DateOnly> tested =
        [
            .. layout.DatedTables.SelectMany(table =>
            {
                Func<int, bool> isTrainedOn = TrainedOn(table, layout);
                return table.Days.Where(day => !isTrainedOn(day.Row)).Select(day => day.Day).Distinct();
            }),
        ];
        return tested.Count == 0 ? all : all.FindAll(campaign => tested.Exists(campaign.Holds));
    }

    private static Func<int, bool> TrainedOn(FilingTable table, SampleLayout layout)
    {
        if (layout.Tables.FirstOrDefault(other => other.Has("role") && !other.Has("fold")) is not { } withRoles)
            return _ => false;
        string?[] roles = withRoles.Table.Texts("role")!;
        KeyMatch? match = withRoles == table ? null : KeyMatch.All(table, withRoles).FirstOrDefault();
        return row =>
            (withRoles == table ? row : match?.PartnerOf(row)) is { } other
            && roles[other] is "calibration" or "tuning";
    }
}
