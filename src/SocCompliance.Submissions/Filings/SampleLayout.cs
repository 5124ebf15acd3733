using System.Globalization;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Filings;

/// <summary>
/// Decides which of a round's tables give its samples, and what is joined to them. Where the tested results carry their
/// own measurements, they and the training table are the samples. Otherwise the laboratory's rows are.
/// </summary>
internal sealed class SampleLayout
{
    private static readonly string[] OfLayer =
    [
        "observed",
        "stated_stock",
        "soc_percent",
        "bulk_density",
        "coarse_fraction",
        "top_cm",
        "bottom_cm",
        Samples.DepthRanges.Column,
    ];

    private readonly FilingWords _words;
    private readonly Originals _laboratory,
        _tested;
    private readonly List<FilingTable> _training,
        _testLists,
        _tables;
    private readonly bool _startsFromTested,
        _computesStocks;

    /// <param name="own">The round's own tables of samples.</param>
    /// <param name="shared">Those that serve every round.</param>
    /// <param name="words">The standard's.</param>
    /// <param name="log">Takes the doubts.</param>
    public SampleLayout(List<FilingTable> own, List<FilingTable> shared, FilingWords words, GuessLog log)
    {
        _words = words;

        // A table that serves every round counts only where the round has none of its kind.
        List<FilingTable> OfKind(TableKind kind) =>
            own.Exists(table => table.Kind == kind)
                ? own.FindAll(table => table.Kind == kind)
                : shared.FindAll(table => table.Kind == kind);
        _laboratory = Originals.Of(OfKind(TableKind.Measurements), "the laboratory's results", log);
        _tested = Originals.Of(OfKind(TableKind.Predictions), "the predictions that were tested", log);
        _training = OfKind(TableKind.Training);
        _testLists = OfKind(TableKind.TestList);
        List<FilingTable> others = [.. own.Concat(shared).Where(table => table.Kind == TableKind.Details)];
        _tables =
        [
            .. _laboratory.Batches,
            .. _tested.Batches,
            .. others,
            .. _training,
            .. _testLists,
            .. _laboratory.Copies,
            .. _tested.Copies,
        ];
        _startsFromTested =
            _tested.Batches.Count > 0
            && !IsLayered
            && _tested.Batches.TrueForAll(own.Contains)
            && (
                _laboratory.Batches.Count == 0
                || (
                    _tested.Batches.TrueForAll(table => table.IsMeasured)
                    && !_tested.Batches.Exists(table => table.IsLayered)
                )
            );
        _computesStocks =
            _laboratory.Batches.Count > 0
            && _laboratory.Batches.TrueForAll(table =>
                !table.Has("observed")
                || StockEquation.IsRounded(table.Table)
                || table.Table.Count < StockEquation.LeastRows
            )
            && _laboratory.Batches.Exists(table =>
                table.Table.Count >= StockEquation.LeastRows || !table.Has("observed")
            )
            && _tables.Exists(table => table.Has("bulk_density"))
            && _tables.Exists(table => table.Has("bottom_cm"));

        // Predictions alone test nothing, and would fail for lack of measurements that may only have been left out.
        bool hasMeasurements = _laboratory.Batches.Count > 0 || _tested.Batches.Exists(table => table.IsMeasured);
        Bases =
        [
            .. !hasMeasurements ? []
            : _startsFromTested ? _tested.Batches
            : _laboratory.Batches,
            .. OnlyMarksTraining ? [] : _training,
        ];
        Attachments = [.. Attach(others)];
        if (
            _tested.Batches is [var tested, ..]
            && _training.Count + _testLists.Count == 0
            && !_tables.Exists(table => table.Has("role") || table.Has("fold"))
        )
        {
            log.Doubt(
                tested.Path,
                "No training table, role or fold shows which samples the model was trained on. Each that has a prediction is taken as withheld."
            );
        }

        foreach (
            FilingTable table in _tested.Batches.Where(table =>
                _laboratory.Batches.Count == 0 && SharesStocksWithTraining(table)
            )
        )
            log.Doubt(
                table.Path,
                "Most of its stocks also stand in the training table, which may hold the same samples under other ids."
            );
    }

    /// <summary>The tables whose rows are the samples.</summary>
    public IReadOnlyList<FilingTable> Bases { get; }

    public IReadOnlyList<Attachment> Attachments { get; }

    /// <summary>The most trusted first.</summary>
    public IReadOnlyList<FilingTable> Tables => _tables;

    /// <summary>The most trusted tables that give the days of sampling or, if none does, the days of receipt.</summary>
    public IReadOnlyList<FilingTable> DatedTables =>
        field ??= [
            .. _tables
                .Where(table => table.Days.Count > 0)
                .OrderBy(table => !table.Has("date"))
                .GroupBy(table =>
                    (
                        table.Has("date"),
                        table.Kind,
                        _laboratory.Copies.Contains(table) || _tested.Copies.Contains(table)
                    )
                )
                .FirstOrDefault()
                ?.ToList()
                ?? [],
        ];

    public IEnumerable<DateOnly> Days => DatedTables.SelectMany(table => table.Days).Select(day => day.Day);

    private bool IsLayered => _laboratory.Batches.SelectMany(table => table.Tops).Distinct().Count() > 1;

    public static string Describe(FilingTable table) =>
        table.Kind switch
        {
            TableKind.Measurements => table.Rank <= 1 ? "The laboratory's results" : "The measurements",
            TableKind.Predictions => "The tested samples and their predictions",
            _ => "The training table",
        };

    /// <summary>Whether an attachment is meant for a table. Only the tested samples have predictions to compare.</summary>
    public bool Suits(FilingTable table, Attachment attachment) =>
        table.Kind != TableKind.Training
        || (
            (_startsFromTested || Bases.All(other => other.Kind == TableKind.Training))
            && attachment.Parts[0].Kind is not (TableKind.Predictions or TableKind.TestList)
        );

    /// <summary>A table's entry, with the columns that count beside the round's other tables.</summary>
    public FileEntry EntryOf(FilingTable table)
    {
        FileEntry entry = table.Entry;
        if (IsLayered && !table.IsLayered)
            entry = OfLayer
                .Where(column => table.IsMeasured && table.Kind != TableKind.Measurements)
                .Aggregate(entry, (edited, column) => edited.Without(table, column));
        if (_computesStocks && table.HeaderOf("observed") is { } header && !(IsLayered && !table.IsLayered))
            entry = entry
                .Without(table, "observed")
                .WithColumn("stated_stock", header, entry.Units.GetValueOrDefault("observed"));
        if (!_startsFromTested && _tested.Batches.Contains(table) && LeavesSomeUntested)
            entry = entry.WithConstant("role", "validation");
        if (table.Kind == TableKind.TestList)
            entry = entry.WithConstant("role", "validation");
        if (OnlyMarksTraining && table.Kind == TableKind.Training)
            entry = entry.WithConstant("role", "calibration");
        return entry;
    }

    public FileEntry BaseEntryOf(FilingTable table)
    {
        FileEntry entry = EntryOf(table).WithTraining(table.Kind == TableKind.Training);
        if (IdOf(table) is { } id)
            entry =
                id.Rank == KeyHeaders.SiteRank && id.Headers is [var plot]
                    ? entry.WithId(table, id).WithColumn("site", plot)
                    : entry.WithId(table, id);
        if (
            TopCm is { } top
            && !_tables.Exists(other => other.Has("top_cm"))
            && _tables.Exists(other => other.Has("bottom_cm"))
        )
            entry = entry.WithConstant("top_cm", top.ToString(CultureInfo.InvariantCulture));

        // A plot's name is no sample's id, where the plot is sampled again.
        if (
            IdOf(table) is { Rank: KeyHeaders.SiteRank, Headers: [var site] } key
            && KeyHeaders.Revisit(table, key) is { } visit
        )
            entry = entry.WithId(table, key with { Headers = [site, visit] });
        bool isTestedOnlyIfNamed =
            _testLists.Count > 0
                ? table.Kind != TableKind.Training
                : table.Kind == TableKind.Measurements && LeavesSomeUntested;
        return isTestedOnlyIfNamed ? entry.WithConstant("role", "calibration") : entry;
    }

    /// <summary>A core with one row starts at the surface, if its stock is that of its whole depth.</summary>
    private double? TopCm => _words.TopCm ?? (_tables.Exists(table => StockEquation.Holds(table.Table)) ? 0 : null);

    /// <summary>With nothing tested, a laboratory's sample that was trained on is a calibration sample, and no leak.</summary>
    private bool OnlyMarksTraining => _tested.Batches.Count == 0 && _laboratory.Batches.Count > 0 && !HasRolesElsewhere;

    private bool HasRolesElsewhere =>
        _tables.Exists(table => table.Kind != TableKind.Predictions && table.Has("role")) || _testLists.Count > 0;

    /// <summary>Whether some of the laboratory's samples have no prediction, and no role that would say why.</summary>
    private bool LeavesSomeUntested =>
        !_startsFromTested && _tested.Batches.Count > 0 && !HasRolesElsewhere && Uncovered(_tested.Batches) > 0;

    private bool SharesStocksWithTraining(FilingTable tested)
    {
        const double Most = 0.8,
            CoarsestTelling = 0.01;
        var trained = _training
            .SelectMany(table => table.Table.Numbers("observed") ?? [])
            .Select(stock => Math.Round(stock, 2))
            .ToHashSet();
        double[] stocks = [.. (tested.Table.Numbers("observed") ?? []).Where(double.IsFinite)];
        return stocks.Length >= StockEquation.LeastRows
            && tested.Table.LastPlaceOf("observed") <= CoarsestTelling
            && !_training.Exists(table => Originals.Overlap(tested, table) is not null)
            && stocks.Count(stock => trained.Contains(Math.Round(stock, 2))) >= Most * stocks.Length;
    }

    private int Uncovered(IEnumerable<FilingTable> by) =>
        Bases
            .Where(table => table.Kind != TableKind.Training)
            .Sum(batch =>
            {
                var matches = by.Select(other => KeyMatch.All(batch, other).FirstOrDefault())
                    .OfType<KeyMatch>()
                    .ToList();
                return Enumerable
                    .Range(0, batch.Table.Count)
                    .Count(row =>
                        !matches.Exists(match => match.Left.Values[row] is { } key && match.Right.Rows.ContainsKey(key))
                    );
            });

    /// <summary>The ids must be of one system, or a tested sample in the training table would go unseen.</summary>
    private KeyCandidate? IdOf(FilingTable table)
    {
        var pairs = Bases.Where(other => (other.Kind == TableKind.Training) != (table.Kind == TableKind.Training));
        return pairs
            .SelectMany(other => KeyMatch.All(table, other))
            .Where(match => match.Agreeing > 0 && (match.IsTested || match.IsWide))
            .OrderByDescending(match => match.Merit)
            .FirstOrDefault()
            ?.Left
            ?? (table.Keys.Count > 0 ? table.Keys[0] : null);
    }

    private IEnumerable<Attachment> Attach(List<FilingTable> others)
    {
        if (_startsFromTested && _laboratory.Batches.Count > 0)
            yield return new Attachment(_laboratory.Batches, Describe(_laboratory.Batches[0])) { IsPreferred = true };
        if (!_startsFromTested && _tested.Batches.Count > 0)
        {
            bool isAccountedFor =
                HasRolesElsewhere || (_training.Count > 0 && Uncovered([.. _tested.Batches, .. _training]) == 0);
            yield return new Attachment(_tested.Batches, "The predictions") { IsPartial = isAccountedFor };
        }

        if (_testLists.Count > 0)
            yield return new Attachment(_testLists, "The list of tested samples")
            {
                IsPartial = Uncovered([.. _testLists, .. _training]) == 0,
            };
        if (OnlyMarksTraining && _training.Count > 0)
            yield return new Attachment(_training, Describe(_training[0])) { IsPartial = true };
        foreach (List<FilingTable> parts in InBatches(others))
            yield return new Attachment(
                parts,
                parts[0].Has(MergedTable.PlaceColumn) ? "The samples' places" : "Further columns of the samples"
            );

        // A copy of one batch is not meant to hold the others' rows.
        foreach (List<FilingTable> parts in InBatches(_laboratory.Copies))
        {
            bool isOfSomeBatches = !_laboratory.Batches.TrueForAll(batch =>
                parts.Exists(part => Originals.Overlap(batch, part) is not null)
            );
            yield return new Attachment(parts, "A copy of the measurements")
            {
                IsCopy = true,
                IsPartial = isOfSomeBatches,
            };
        }

        foreach (List<FilingTable> parts in InBatches(_tested.Copies))
            yield return new Attachment(parts, "A copy of the predictions")
            {
                IsCopy = true,
                IsPartial = !_startsFromTested,
            };
    }

    /// <summary>Tables with the same columns and different samples are parts of one.</summary>
    private static List<List<FilingTable>> InBatches(List<FilingTable> tables)
    {
        var wholes = new List<List<FilingTable>>();
        foreach (FilingTable table in tables.OrderBy(table => table.Rank))
        {
            var whole = wholes.Find(parts =>
                table.Keys.Count > 0
                && parts.TrueForAll(part =>
                    part.Keys.Count > 0
                    && part.Filled.Keys.ToHashSet().SetEquals(table.Filled.Keys)
                    && part.Keys[0].Name == table.Keys[0].Name
                    && Originals.Overlap(part, table) is null
                )
            );
            if (whole is null)
                wholes.Add([table]);
            else
                whole.Add(table);
        }

        return wholes;
    }
}
