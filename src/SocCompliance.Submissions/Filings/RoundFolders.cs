using System.Globalization;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Submissions.Filings;

/// <summary>Works out which files belong to which round, from where they lie and what they are called.</summary>
internal sealed class RoundFolders
{
    private readonly FilingWords _words;
    private readonly Func<string, string?> _labelOf;

    /// <summary>The first way that parts the tables of results is taken.</summary>
    public RoundFolders(IReadOnlyList<FilingTable> tables, FilingWords words)
    {
        _words = words;
        List<FilingTable> results = [.. tables.Where(HoldsResults)];
        Func<string, string?>[] byFolder = [name => RoundFolder(name, 0), name => RoundFolder(name, 1)];
        Func<string, string?>[] byName = [name => FilingWords.YearIn(FileName(name)), TopFolder(results)];
        var rounds = Array.Find(byFolder, way => Parted(results, way).Count > 1)
            ?? Array.Find([.. byName, OwnDates(results)], way => AreRounds(Parted(results, way)));
        var areas = Array.Find(
            [TopFolder(results), name => FileName(name).Split('.')[0]],
            (Func<string, string?> way) => AreAreas(Parted(results, way))
        );
        (_labelOf, AreOneRound) = (rounds ?? areas ?? (_ => null), rounds is null);
        Labels = [.. Parted(results, _labelOf).Select(part => part.Key)];
    }

    /// <summary>Of the parts that have results of their own. There are none where the files do not part the filing.</summary>
    public IReadOnlyList<string> Labels { get; }

    /// <summary>Whether the parts are no rounds, but farms or areas that were sampled together.</summary>
    public bool AreOneRound { get; }

    /// <summary>Null for a file that serves every part.</summary>
    public string? LabelOf(string name) => _labelOf(name) is { } label && Labels.Contains(label) ? label : null;

    /// <summary>The outermost folder, or the next, that is named as a round is.</summary>
    public string? RoundFolder(string name, int level) =>
        name.Split('/')
            .SkipLast(1)
            .Where(folder => FilingWords.YearIn(folder) is not null || _words.Show("round", folder))
            .ElementAtOrDefault(level);

    private static bool HoldsResults(FilingTable table) =>
        table.Kind is TableKind.Measurements or TableKind.Predictions;

    private static List<IGrouping<string, FilingTable>> Parted(
        List<FilingTable> results,
        Func<string, string?> labelOf
    ) =>
        [
            .. results
                .Where(table => labelOf(table.Name) is not null)
                .GroupBy(table => labelOf(table.Name)!)
                .Where(part => part.Any(table => table.IsMeasured)),
        ];

    private static Func<string, string?> TopFolder(List<FilingTable> results)
    {
        var folders = results.ConvertAll(table => table.Path.Split('/')[..^1]);
        int shared = 0;
        while (
            folders.Count > 0 && folders.TrueForAll(path => path.Length > shared && path[shared] == folders[0][shared])
        )
            shared++;
        return name => name.Split('/').SkipLast(1).ElementAtOrDefault(shared);
    }

    /// <summary>Files that only their dates tell apart, each labelled by the first day of its campaign.</summary>
    private static Func<string, string?> OwnDates(List<FilingTable> results)
    {
        var periods = RoundGuesser.Periods(results.SelectMany(Days));
        var labels = results
            .Select(table => (table.Name, Periods: periods.FindAll(period => Days(table).Any(period.Holds))))
            .Where(table => table.Periods.Count == 1)
            .DistinctBy(table => table.Name)
            .ToDictionary(
                table => table.Name,
                table => table.Periods[0].First.ToString("O", CultureInfo.InvariantCulture)
            );
        return labels.GetValueOrDefault;
    }

    private static IEnumerable<DateOnly> Days(FilingTable table) => table.Days.Select(day => day.Day);

    private static string FileName(string name) => name[(name.LastIndexOf('/') + 1)..];

    /// <summary>A laboratory's batches and a copy of them also lie apart, but they share one campaign.</summary>
    private static bool AreRounds(List<IGrouping<string, FilingTable>> parts)
    {
        if (parts.Count < 2)
            return false;
        var medians = parts.Select(part => RoundGuesser.Median(part.SelectMany(Days))).ToList();
        if (!medians.Contains(null) && RoundGuesser.Periods(medians.OfType<DateOnly>()).Count == parts.Count)
            return true;
        if (medians.Contains(null) && parts.TrueForAll(part => FilingWords.YearIn(part.Key) is not null))
            return true;

        // A round that is a copy of another has its dates too.
        return parts.TrueForAll(IsWhole)
            && parts
                .Skip(1)
                .All(part =>
                    part.Any(table =>
                        table.IsMeasured
                        && parts[0].Any(first => first.IsMeasured && Originals.HaveSameValues(first, table))
                    )
                );
    }

    private static bool AreAreas(List<IGrouping<string, FilingTable>> parts) =>
        parts.Count > 1
        && parts.TrueForAll(IsWhole)
        && RoundGuesser.Periods(parts.SelectMany(part => part.SelectMany(Days))).Count <= 1;

    /// <summary>Whether a part has both its own measurements and its own predictions.</summary>
    private static bool IsWhole(IGrouping<string, FilingTable> part) =>
        part.DistinctBy(table => table.Kind).Count() > 1;
}
