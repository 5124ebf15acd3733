using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>The folds of a cross-validation, and the distances between them. In leave-one-out each sample is a fold.</summary>
internal sealed class Folds
{
    // Nobody reads a wider table, and its cost grows with the square of the folds.
    private const int MostFoldsInTable = 50;

    private readonly List<IGrouping<object, Sample>> _folds;
    private readonly Lazy<NearSample?[]> _nearest;
    private readonly Lazy<ILookup<string, Sample>> _byId;

    public Folds(IReadOnlyList<Sample> validation, bool isLeaveOneOut)
    {
        IsLeaveOneOut = isLeaveOneOut;
        Members = validation.Only(sample => isLeaveOneOut || sample.Fold is not null);
        _folds = [.. Members.GroupBy(FoldOf)];
        _byId = new Lazy<ILookup<string, Sample>>(() => Members.ToLookup(sample => sample.Id));
        _nearest = Metrics.Cores.Ahead(() =>
        {
            var nearest = new NearSample?[validation is [.., var last] ? last.Index + 1 : 0];
            new Neighbours(Members, FoldOf).FillNearest(nearest);
            return nearest;
        });
    }

    public bool IsLeaveOneOut { get; }

    /// <summary>The samples that are in a fold.</summary>
    public IReadOnlyList<Sample> Members { get; }

    /// <summary>Null where no sample is in a fold.</summary>
    public int? Count => _folds.Count == 0 ? null : _folds.Count;

    public int? LeastSize => _folds.Count == 0 ? null : _folds.Min(fold => fold.Count());

    public double? LeastSeparationM => NearSample.LeastDistanceM(Members, NearestInOtherFold);

    public object FoldOf(Sample member) => IsLeaveOneOut ? member : member.Fold!;

    public NearSample? NearestInOtherFold(Sample sample) =>
        sample.Index < _nearest.Value.Length ? _nearest.Value[sample.Index] : null;

    public int FoldsWithId(string id) => _byId.Value[id].Select(FoldOf).Distinct().Count();

    /// <summary>The least distance between each two folds, as a lower triangle.</summary>
    public ResultTable? DistanceTable(string subject)
    {
        if (IsLeaveOneOut || _folds.Count is < 2 or > MostFoldsInTable)
            return null;
        var folds = _folds
            .OrderBy(fold => ((string)fold.Key).Length)
            .ThenBy(fold => (string)fold.Key, StringComparer.Ordinal)
            .ToList();
        var places = Metrics.Cores.Map(folds, fold => new Neighbours(fold).Index);
        var rows = new IReadOnlyList<object?>[folds.Count];
        Metrics.Cores.For(rows.Length, row =>
            rows[row] = [
                folds[row].Key,
                .. places[..^1]
                    .Select((other, column) => column < row ? (object?)places[row].LeastDistanceM(other) : null),
            ]
        );
        return new ResultTable(
            subject,
            "Least distance between folds, in metres on the ground",
            ["Fold", .. folds[..^1].Select(fold => (string)fold.Key)],
            [.. rows.Skip(1)]
        );
    }
}
