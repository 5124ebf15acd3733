using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Submissions.Samples;

internal enum Role
{
    Validation,
    Calibration,
    Tuning,
}

/// <summary>A sample with its layers joined. What describes the whole sample is taken from the topmost layer that gives it.</summary>
internal sealed class Sample
{
    private readonly SampleColumns _columns;

    // Most samples have one layer, and an array for each would slow every collection of garbage.
    private readonly int _top;
    private readonly int[]? _several;

    /// <param name="index">Its position among all samples.</param>
    /// <param name="key">What its rows share.</param>
    /// <param name="columns">The table.</param>
    /// <param name="top">The row of its top layer.</param>
    /// <param name="several">Those of all its layers from the top down, if it has more.</param>
    /// <param name="parcels">The project's, if given.</param>
    /// <param name="ids">The declared ids.</param>
    public Sample(
        int index,
        SampleKey key,
        SampleColumns columns,
        int top,
        int[]? several,
        ParcelSet? parcels,
        DeclaredIds ids
    )
    {
        (Index, _columns, _top, _several) = (index, columns, top, several);
        (Id, RoundId, Role, Fold) = key;
        Footprint = FirstPlace()?.Footprint;
        (GivenUnit, GivenStratum) = (
            ids.Units.Resolve(First(columns.Unit)),
            ids.Strata.Resolve(First(columns.Stratum))
        );
        IsBaseline = First(columns.Scenario) == "baseline";
        CanBePlacedInParcels = Place is not null && parcels?.Drawn.Count > 0;
        Parcel[] holders = CanBePlacedInParcels ? parcels!.Holding(Place!.Value) : [];
        Holders = holders;
        Parcel = holders switch
        {
            [] => null,
            [var only] => only,
            _ => holders.OrderBy(Disagreements).ThenBy(parcel => parcel.Id, StringComparer.Ordinal).First(),
        };
        if (CanBePlacedInParcels && holders.Length == 0 && IsValidation)
            OutsideM = parcels!.DistanceOutsideM(Place!.Value, parcel => parcel.IsBaseline == IsBaseline);
        Unit = GivenUnit ?? Parcel?.Unit ?? ids.Units.Only;
    }

    public int Index { get; }

    /// <summary>To the nearest parcel of its scenario, for one that lies just outside them all.</summary>
    public double? OutsideM { get; }

    public string Id { get; }

    /// <summary>Null on a calibration or tuning sample means every round.</summary>
    public string? RoundId { get; }

    public Role Role { get; }

    public string? Fold { get; }

    public string File => _columns.Table.Origin(_top).File;

    public int RowNumber => _columns.Table.RowNumber(_top);

    public IEnumerable<SoilLayer> Layers =>
        _several is null
            ? [new SoilLayer(_columns, _top)]
            : Array.ConvertAll(_several, row => new SoilLayer(_columns, row));

    /// <summary>Null where it is not given, or impossible.</summary>
    public Footprint? Footprint { get; }

    /// <summary>For a block, a point inside it.</summary>
    public GeoPoint? Place => Footprint?.Place;

    /// <summary>Null for a point.</summary>
    public Block? Block => Footprint?.Block;

    /// <summary>Whether it has a place, and there are parcels to look for it in.</summary>
    public bool CanBePlacedInParcels { get; }

    /// <summary>Every parcel that holds its place.</summary>
    public IReadOnlyList<Parcel> Holders { get; }

    /// <summary>Of those, the one that agrees best with its own labels.</summary>
    public Parcel? Parcel { get; }

    public string? GivenUnit { get; }

    public string? Unit { get; }

    public string? GivenStratum { get; }

    public string? Stratum => GivenStratum ?? Parcel?.Stratum;

    public bool IsBaseline { get; }

    public bool IsValidation => Role == Role.Validation;

    /// <summary>Whether it is a validation sample that a training table holds too.</summary>
    public bool IsTestedAndTrainedOn => IsValidation && First(_columns.Trained) is not null;

    public string? Site => First(_columns.Site);

    /// <summary>Null where only the month is given.</summary>
    public DateOnly? Date => GivenDate is { IsMonthOnly: false } day ? day.Date : null;

    /// <summary>The day, or the first of the month where only that is given.</summary>
    public DateOnly? DateOrMonth => GivenDate?.Date;

    public double? TopCm => _columns.TopCm.At(_top);

    public double? BottomCm => _columns.BottomCm.At(Rows[^1]);

    /// <summary>Whether each layer starts where the one above ends.</summary>
    public bool LayersAdjoin
    {
        get
        {
            for (int i = 1; i < Rows.Length; i++)
            {
                if (!(Math.Abs(_columns.TopCm.At(Rows[i]) - _columns.BottomCm.At(Rows[i - 1]) ?? double.NaN) < 1e-6))
                    return false;
            }

            return true;
        }
    }

    public bool StoppedByBedrock =>
        _columns.Bedrock is not null && Array.Exists(_several ?? [_top], row => _columns.Bedrock[row] == "true");

    /// <summary>The layers' stocks added, in t C/ha. Null if one lacks its stock, or they leave a gap.</summary>
    public double? Observed =>
        _several is null ? new SoilLayer(_columns, _top).Stock
        : LayersAdjoin ? Layers.Aggregate((double?)0, (sum, layer) => sum + layer.Stock)
        : null;

    public double? Predicted => First(_columns.Predicted);

    public double? Lower => First(_columns.Lower);

    public double? Upper => First(_columns.Upper);

    public double? Sd => First(_columns.Sd);

    public double? Cores => First(_columns.Cores);

    public double? AugerDiameterMm => First(_columns.AugerDiameterMm);

    public double? CompositeRadiusM => First(_columns.CompositeRadiusM);

    public double? GnssAccuracyM => First(_columns.GnssAccuracyM);

    public string? Lab => First(_columns.Lab);

    public string? Method => First(_columns.Method);

    /// <summary>Every method among its layers.</summary>
    public IReadOnlyList<string>? Methods =>
        _several is null || _columns.Method is null ? (Method is { } only ? [only] : null)
        : _several.Select(row => _columns.Method[row]).OfType<string>().Distinct().ToList() is { Count: > 0 } all ? all
        : null;

    private ReadOnlySpan<int> Rows => _several is null ? new ReadOnlySpan<int>(in _top) : _several;

    private TableDate? GivenDate =>
        _columns.Date is null
            ? null
            : _columns.Date[_top]
                ?? _several?.Select(row => _columns.Date[row]).FirstOrDefault(date => date is not null);

    /// <summary>Where the sample's value for a column came from, which may be a joined file.</summary>
    public RowOrigin OriginOf(string column)
    {
        ColumnCells? cells = _columns.Table.Columns.GetValueOrDefault(column)?.Cells;
        foreach (int row in Rows)
        {
            if (cells?.IsBlank(row) == false)
                return _columns.Table.Origin(row, column);
        }

        return _columns.Table.Origin(_top);
    }

    private int Disagreements(Parcel parcel) =>
        (parcel.IsBaseline == IsBaseline ? 0 : 1)
        + (GivenUnit is null || parcel.Unit == GivenUnit ? 0 : 1)
        + (GivenStratum is null || parcel.Stratum == GivenStratum ? 0 : 1);

    /// <summary>A number or a text of a further column.</summary>
    public object? Cell(Column column) =>
        column.IsNumeric ? First(_columns.Table.Numbers(column.Name)) : First(_columns.Table.Texts(column.Name));

    private GivenPlace? FirstPlace()
    {
        foreach (int row in Rows)
        {
            if (_columns.Places[row] is { } place)
                return place;
        }

        return null;
    }

    private double? First(double[]? column)
    {
        foreach (int row in Rows)
        {
            if (column.At(row) is { } value)
                return value;
        }

        return null;
    }

    private T? First<T>(T?[]? column)
        where T : class
    {
        foreach (int row in Rows)
        {
            if (column?[row] is { } value)
                return value;
        }

        return null;
    }
}
