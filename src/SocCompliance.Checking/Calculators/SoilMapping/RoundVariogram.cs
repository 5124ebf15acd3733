using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics;
using SocCompliance.Metrics.Geostatistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>The variogram of a round's standardised errors: as the developer declared it, and as the samples give it.</summary>
internal sealed class RoundVariogram
{
    private const int MostClasses = 1000;
    private const int OwnBins = 12;

    private readonly JsonSection _json;
    private readonly Lazy<EmpiricalVariogram> _points;
    private readonly Lazy<VariogramBin[]?> _shortRange;

    public RoundVariogram(Study study, RoundStudy round, double classM, double upToM)
    {
        _json = round.Declared.Variogram;
        Errors = round
            .Validation.Only(IsStandardisable)
            .ToDictionary(
                sample => sample,
                sample => new PlacedValue(
                    sample.Place!.Value,
                    (sample.Predicted - sample.Observed)!.Value / sample.Sd!.Value
                )
            );
        _points = new Lazy<EmpiricalVariogram>(() => new EmpiricalVariogram(Errors.Values));
        Model = ReadModel(_json);
        EdgesM = _json.Numbers("binEdgesM");
        if (EdgesM is { } edges && Enumerable.Range(1, edges.Count - 1).Any(i => edges[i - 1] >= edges[i]))
            throw _json["binEdgesM"]
                .Refuse("Each edge must be greater than the one before it. Put them in ascending order.");

        if (EdgesM is not null && Errors.Count > 1)
        {
            study.Progress($"Computing the variogram of round {round.Id}", null);
            (Empirical, MaxPairDistanceM) = (_points.Value.Of(EdgesM), _points.Value.GreatestDistanceM);
        }

        _shortRange = Cores.Ahead(() =>
            Errors.Count < 2
                ? null
                : _points.Value.Of([
                    .. Enumerable.Range(0, (int)Math.Min(MostClasses, upToM / classM) + 1).Select(i => i * classM),
                ])
        );
    }

    /// <summary>Equation 9, for the validation samples of both scenarios that have its inputs and a place.</summary>
    public IReadOnlyDictionary<Sample, PlacedValue> Errors { get; }

    /// <summary>The declared one; null unless it is complete.</summary>
    public VariogramModel? Model { get; }

    public IReadOnlyList<double>? EdgesM { get; }

    public VariogramBin[]? Empirical { get; }

    /// <summary>Ours, best first.</summary>
    public IReadOnlyList<VariogramFit> Fits => field ??= Empirical is null ? [] : VariogramFit.All(Empirical);

    /// <summary>Ours, on equal bins up to half the largest distance, whatever bins are declared.</summary>
    public VariogramModel? FitOnOwnBins =>
        field ??=
            OwnBinM is > 0 and var width
            && VariogramFit.All(_points.Value.Of([.. Enumerable.Range(0, OwnBins + 1).Select(i => i * width)]))
                is [var best, ..]
                ? best.Model
                : null;

    [FromData("standardised errors with coordinates, for a twelfth of half the largest distance")]
    public double? OwnBinM => MaxPairDistanceM / 2 / OwnBins;

    [FromData("standardised errors with coordinates, for our best fit on bins of that width")]
    public string? OwnBinsFit => FitOnOwnBins is { } model ? Describe(model) : null;

    [Declared("the variogram's bins (rounds[].variogram.binEdgesM)")]
    public double? FirstBinEndM => EdgesM?[1];

    [Declared("the variogram's bins (rounds[].variogram.binEdgesM)")]
    public double? LastBinEndM => EdgesM?[^1];

    [Declared("the variogram's nugget and each structure's model, partialSill and rangeM (rounds[].variogram)")]
    public bool? IsPureNugget => Model is null ? null : Model.PracticalRangeM is null;

    [Declared("the variogram's structures, for its practical range (rounds[].variogram.structures)")]
    public double? PracticalRangeM => Model?.PracticalRangeM;

    [Declared("the variogram's bins (rounds[].variogram.binEdgesM)")]
    public double? FirstBinCentreM => (EdgesM?[0] + EdgesM?[1]) / 2;

    [Declared("the variogram's bins (rounds[].variogram.binEdgesM)")]
    public double? LastBinCentreM => (EdgesM?[^2] + EdgesM?[^1]) / 2;

    [Declared("the variogram's bins (rounds[].variogram.binEdgesM)")]
    public double? LastBinWidthM => EdgesM?[^1] - EdgesM?[^2];

    [Declared("the models that were compared (rounds[].variogram.candidates)")]
    public IReadOnlyList<string>? Candidates => _json.Texts("candidates")?.DistinctBy(Names.Key).ToList();

    public string? Software => _json.Text("software");

    [Declared("the software's version, as a number in rounds[].variogram.software")]
    public string? SoftwareVersion => Software?.Split(' ').FirstOrDefault(word => word.Any(char.IsAsciiDigit));

    [FromData("standardised errors with coordinates, for the largest distance between two")]
    public double? MaxPairDistanceM { get; }

    [FromData("the variogram's bins, and standardised errors with coordinates (observed, predicted, sd)")]
    public IEnumerable<BinRow>? Bins => Empirical?.Select(bin => new BinRow(bin));

    [FromData("standardised errors with coordinates (observed, predicted, sd)")]
    public IEnumerable<BinRow>? ShortRangeClasses => _shortRange.Value?.Select(bin => new BinRow(bin));

    [FromData("the variogram's bins and standardised errors, for our own best fit")]
    public string? BestFit => Fits is [var best, ..] ? Describe(best.Model) : null;

    public ResultTable? Table(string subject) =>
        Empirical is null
            ? null
            : new ResultTable(
                subject,
                "Variogram of the standardised errors",
                ["Beyond (m)", "Up to (m)", "Pairs", "Semivariance"],
                [.. Empirical.Select(bin => new object?[] { bin.FromM, bin.ToM, (double)bin.Pairs, bin.Semivariance })]
            );

    public static string Describe(VariogramModel model) =>
        string.Join(
            " + ",
            model
                .Structures.Select(structure =>
                    $"{structure.Shape.ToString().ToLowerInvariant()} {Figures.Show(structure.PartialSill)} with a range of {structure.RangeM:0} m"
                )
                .Prepend($"nugget {Figures.Show(model.Nugget)}")
        );

    /// <summary>An absent nugget is 0, and absent structures are none.</summary>
    public static VariogramModel? ReadModel(JsonSection json)
    {
        var structures = json.Items("structures")
            .Select(item =>
                (item.Text("model"), item.Number("partialSill"), item.Number("rangeM"))
                    is ({ } shape, { } sill, { } range)
                    ? new Structure(Enum.Parse<VariogramShape>(shape, ignoreCase: true), sill, range)
                    : null
            )
            .ToList();
        return
            !structures.Contains(null)
            && new VariogramModel(json.Number("nugget") ?? 0, structures!) is { Sill: > 0 } model
            ? model
            : null;
    }

    private static bool IsStandardisable(Sample sample) =>
        sample is { Place: not null, Observed: not null, Predicted: not null, Sd: > 1e-9 };
}

/// <summary>A class of distances. Its lower edge is open and its upper edge closed.</summary>
internal sealed class BinRow(VariogramBin bin) : DeclaredRow($"{Figures.Show(bin.FromM)}–{Figures.Show(bin.ToM)} m")
{
    [FromData("the number of pairs of samples")]
    public double Pairs => bin.Pairs;
}
