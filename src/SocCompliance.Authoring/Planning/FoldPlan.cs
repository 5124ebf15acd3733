using SocCompliance.Checking;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Authoring.Planning;

/// <summary>Folds for Gold Standard's Annex B: close points stay together, and each round, and within it each unit, is spread evenly.</summary>
internal sealed class FoldPlan
{
    private const int Tries = 20;

    // Even units are a wish, and even rounds decide whether the folds are large enough.
    private const double WeightOfUnits = 1.0 / 1024;

    private readonly SampleColumns _table;
    private readonly List<Point> _points;
    private readonly List<string?> _rounds;
    private readonly int _folds;

    /// <param name="table">The samples.</param>
    /// <param name="onlyRound">The round to split; all by default.</param>
    /// <param name="rules">Gold Standard's.</param>
    /// <param name="folds">How many are wanted.</param>
    /// <param name="seed">The same seed gives the same folds.</param>
    public FoldPlan(SampleColumns table, string? onlyRound, RulePack rules, int folds, int seed)
    {
        (_table, _folds, _points) = (table, folds, Points(table, onlyRound));
        (BeyondM, LeastPoints) = (
            rules.Number("gs.cv-separation", "BeyondM"),
            rules.Number("gs.cv-fold-size", "LeastPoints")
        );
        _rounds = [.. _points.Select(point => point.Round).Distinct()];
        if (rules.Number("gs.cv-folds", "LeastFolds") is var leastFolds && folds < Math.Max(2, leastFolds))
            throw new UsageException(
                $"--folds: Annex B asks for at least {Math.Max(2, leastFolds)} folds (gs.cv-folds)."
            );
        if (_points.FindAll(point => point.Place is null) is [var lost, ..] unplaced)
            throw new UsageException(
                $"{table.Table.Origin(lost.Rows[0])}: {Figures.Count(unplaced.Count, "sample has", "samples have")} no usable coordinates, so nothing shows how far apart the folds are. Give the coordinates, or take the rows out."
            );

        List<List<Point>> groups = Group();
        Groups = groups.Count;
        Obstacle = _rounds
            .Select(round => Impossibility(round, groups, rules.Number("gs.cv-total", "LeastPoints")))
            .FirstOrDefault(reason => reason is not null)
            ?? Deal(groups, seed);
    }

    public double BeyondM { get; }

    public double LeastPoints { get; }

    /// <summary>The sets of points that must share a fold.</summary>
    public int Groups { get; }

    /// <summary>Why there are no such folds; null if there are.</summary>
    public string? Obstacle { get; }

    /// <summary>From 1, by the row's number in its file.</summary>
    public Dictionary<int, int> FoldOfRow { get; } = [];

    public List<(string? Round, IReadOnlyList<int> Points)> Sizes { get; } = [];

    private static List<Point> Points(SampleColumns table, string? onlyRound)
    {
        string[] named = [.. (table.Round ?? []).OfType<string>().Distinct()];
        if (onlyRound is not null && !named.Contains(onlyRound))
            throw new UsageException(
                $"--round: No row is in the round '{onlyRound}'.{Names.Suggest(onlyRound, named)}"
            );

        // Among several rounds, a calibration row that names none serves them all, and so can be in no fold.
        var points = Enumerable
            .Range(0, table.Table.Count)
            .GroupBy(row => (Id: table.Table.Id(row), Round: table.Round?[row] ?? (named is [var only] ? only : null)))
            .Where(rows =>
                onlyRound is null ? rows.Key.Round is not null || named.Length == 0 : rows.Key.Round == onlyRound
            )
            .Select(rows => new Point(
                rows.Key.Id,
                rows.Key.Round,
                table.Unit?[rows.First()],
                [.. rows],
                rows.Select(row => table.Places[row]?.Place).FirstOrDefault(place => place is not null)
            ))
            .ToList();
        return points.Count > 0 ? points : throw new UsageException($"{table.Log.Sources[0].File}: It has no samples.");
    }

    /// <summary>A chain of close points is one group, however long it is. So are the rows of one id.</summary>
    private List<List<Point>> Group()
    {
        var places = _points
            .SelectMany(point => FootprintsOf(point).Select(place => (Point: point, Place: place)))
            .ToList();
        var index = new FootprintIndex([.. places.Select(entry => entry.Place)], []);
        var placesOf = places.ToLookup(entry => entry.Point, entry => entry.Place);
        var byId = _points.ToLookup(point => point.Id);
        var (seen, groups) = (new HashSet<Point>(), new List<List<Point>>());
        foreach (Point start in _points.Where(seen.Add))
        {
            List<Point> group = [start];
            for (int i = 0; i < group.Count; i++)
                group.AddRange(
                    placesOf[group[i]]
                        .SelectMany(place => index.Within(place, BeyondM))
                        .Select(near => places[near].Point)
                        .Concat(byId[group[i].Id])
                        .Where(seen.Add)
                );
            groups.Add(group);
        }

        return groups;
    }

    private IEnumerable<Footprint> FootprintsOf(Point point) =>
        point.Rows.Select(row => _table.Places[row]?.Footprint).OfType<Footprint>().Distinct();

    private string? Impossibility(string? round, List<List<Point>> groups, double leastInAll)
    {
        int[] sizes = [.. groups.Select(group => group.Count(point => point.Round == round)).Where(size => size > 0)];
        string who = round is null ? "The table" : $"Round {round}",
            others = _rounds.Count > 1 ? " --round splits one round alone." : "";
        double wanted = _folds * LeastPoints;
        if (sizes.Sum() < Math.Max(wanted, leastInAll))
            return $"{who} has {sizes.Sum()} points. Annex B asks for {leastInAll} in all, and {_folds} folds of {LeastPoints} take {wanted}. Take more samples{(sizes.Sum() >= leastInAll ? ", or use fewer folds" : "")}.{others}";

        // A group fills at most one fold, however large it is.
        return sizes.Sum(size => Math.Min(size, LeastPoints)) >= wanted
            ? null
            : $"{who} has {sizes.Sum()} points, but those within {BeyondM} m of each other must share a fold. That chains them into {Figures.Count(sizes.Length, "group")}, the largest of {sizes.Max()} points, "
                + $"which cannot fill {_folds} folds of {LeastPoints}. Sample farther apart, or use fewer folds.{others}";
    }

    private string? Deal(List<List<Point>> groups, int seed)
    {
        var units = _points
            .Select(point => (point.Round, point.Unit))
            .Distinct()
            .Index()
            .ToDictionary(unit => unit.Item, unit => _rounds.Count + unit.Index);
        var strata = groups.ConvertAll(group =>
            group
                .SelectMany(point => new[] { _rounds.IndexOf(point.Round), units[(point.Round, point.Unit)] })
                .CountBy(stratum => stratum)
                .Select(count => (count.Key, count.Value))
                .ToArray()
        );
        double[] weights = [.. _rounds.Select(_ => 1.0), .. units.Select(_ => WeightOfUnits)];
        int best = 0;
        for (int attempt = 0; attempt < Tries; attempt++)
        {
            var split = new BalancedSplit(strata, weights, _folds, unchecked(seed + 7919 * attempt));
            if ((best = Math.Max(best, _rounds.Select((_, round) => split.Counts(round).Min()).Min())) < LeastPoints)
                continue;
            Sizes.AddRange(_rounds.Select((round, stratum) => (round, split.Counts(stratum))));
            foreach (var (group, points) in groups.Index())
                points
                    .SelectMany(point => point.Rows)
                    .ToList()
                    .ForEach(row => FoldOfRow[_table.Table.RowNumber(row)] = split.FoldOf[group] + 1);
            return null;
        }

        return $"Points within {BeyondM} m of each other must share a fold, which makes {groups.Count} groups, the largest of {groups.Max(group => group.Count)} points. "
            + $"In the best split that was found, the smallest fold has {best} points, and Annex B asks for {LeastPoints}. Take more samples, or use fewer folds.";
    }

    private sealed record Point(string Id, string? Round, string? Unit, int[] Rows, GeoPoint? Place);
}
