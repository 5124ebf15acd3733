using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.SoilMapping;

/// <summary>A validation or recalibration round, with its samples, variogram and map.</summary>
internal sealed class VerraRound(
    Assignment assignment,
    RoundStudy round,
    Lazy<RoundSampling> sampling,
    RoundVariogram variogram,
    MapErrors errors
) : RoundFact(assignment.Study, round, assignment.Levels)
{
    private readonly Lazy<double?> _medianSd = new(() =>
        Descriptive.Median(round.Validation.Known(sample => sample.Sd))
    );
    private readonly Lazy<double?> _medianWidth = new(() =>
        Descriptive.Median(round.Validation.Known(sample => sample.Upper - sample.Lower))
    );

    [Includes]
    public RoundVariogram Variogram => variogram;

    [Includes]
    public RoundSampling Sampling => sampling.Value;

    [FromData("the round's samples (files.samples)")]
    public IEnumerable<VerraSample>? Samples => Rows(Round.Samples, sample => new VerraSample(sample, Sampling));

    [FromData("the round's validation samples (files.samples)")]
    public IEnumerable<VerraSample>? ValidationSamples =>
        Rows(Round.Validation, sample => new VerraSample(sample, Sampling));

    [FromData("the expected effect (standards.verra-dsm.expectedEffect) and two or more errors, for Equation 8")]
    public double? RequiredSampleSize => OursOrReported(SizeForBiasTest, "requiredSampleSize");

    [FromData("the samples' predictive standard deviations (sd)", Unit = "t C/ha")]
    public double? MedianSd => _medianSd.Value;

    [FromData(
        "the samples' intervals (lower, upper), for the standard deviation that the median one implies",
        Unit = "t C/ha"
    )]
    public double? IntervalSd => _medianWidth.Value / (2 * Distributions.NormalQuantile((1 + Levels.Coverage) / 2));

    [Declared("whether the round has a map")]
    public bool HasMap => Round.Map is not null;

    [Declared("whether the round has an SD map")]
    public bool HasSdMap => Study.Submission.Maps[Round.Id].Sd is not null;

    [FromData(
        "the parcels, a map, and an SD map with a value at each of its pixels (rounds[].maps.sd), for its median",
        Unit = "t C/ha"
    )]
    public double? MedianMapSd => Round.Map is { } map ? errors.MedianSd(map) : null;

    [FromData(
        "the parcels, a complete variogram, and an SD map with a value at each pixel of the map (rounds[].maps.sd), for the variance of the mean",
        Unit = "(t C/ha)²"
    )]
    public double? VarianceOfMean => Figure.Finite(VarianceOn(Round.Map?.Project));

    [FromData("the SD map and our own fit, for the variance of the mean under it", Unit = "(t C/ha)²")]
    public double? FittedVarianceOfMean =>
        Round.Map is { } map && variogram.Fits is [var best, ..]
            ? errors.VarianceOfMean(new MappedArea(map, map.Project), best.Model)
            : null;

    [FromData("the SD map and our fit on our own bins, for the variance of the mean under it", Unit = "(t C/ha)²")]
    public double? OwnBinsVarianceOfMean =>
        Round.Map is { } map && variogram.FitOnOwnBins is { } model
            ? errors.VarianceOfMean(new MappedArea(map, map.Project), model)
            : null;

    [Declared("whether it is a recalibration that keeps the variogram of the last validation")]
    public bool KeepsValidatedVariogram =>
        Round.Declared.Purpose == "recalibration"
        && variogram.Model is { } own
        && Round.Earlier.LastOrDefault(earlier => earlier.Declared.IsValidation) is { } validation
        && RoundVariogram.ReadModel(validation.Declared.Variogram) is { } validated
        && own.Nugget == validated.Nugget
        && own.Structures.SequenceEqual(validated.Structures);

    [FromData("the parcels (files.parcels)")]
    public IEnumerable<PixelPatch>? MapPixels =>
        Round.Map is { } map && Study.AreaHa is not null
            ? PixelPatch.Of(
                map,
                (map.Valid.Except(map.Overlay.Inside(new ParcelGroup(Study.Parcels))), "not wholly in the parcels"),
                (
                    map.Valid.Intersect(map.Overlay.Touched(new ParcelGroup(Study.Submission.Exclusions?.All ?? []))),
                    "on an exclusion"
                )
            )
            : null;

    private double? SizeForBiasTest =>
        Round.Declared.IsValidation
        && (assignment.Section.Number("expectedEffect"), Round.Whole.Statistics.ErrorStandardDeviation)
            is ({ } effect, { } deviation)
            ? SampleSize.ForBiasTest(
                effect,
                deviation,
                assignment.Arguments[SoilMappingCalculator.Power],
                assignment.Arguments[SoilMappingCalculator.Alpha]
            )
            : null;

    public IEnumerable<Figure> Figures()
    {
        yield return Figure.Of(Subject, "requiredSampleSize", SizeForBiasTest);
        if (variogram.Empirical is { } bins)
        {
            yield return Figure.OfList(Subject, "variogramPairs", bins.Select(bin => (double?)bin.Pairs));
            yield return Figure.OfList(Subject, "variogramSemivariance", bins.Select(bin => bin.Semivariance));
            yield return Figure.Of(Subject, "maxPairDistanceM", variogram.MaxPairDistanceM);
        }

        yield return Figure.Of(Subject, "varianceOfMean", VarianceOfMean);
        yield return Figure.Of(SubjectNames.Baseline(Round.Id), "varianceOfMean", VarianceOn(Round.Map?.Baseline));
    }

    private double? VarianceOn(ParcelGroup? parcels) =>
        parcels is null ? null : errors.VarianceOfMean(new MappedArea(Round.Map!, parcels), variogram.Model);
}
