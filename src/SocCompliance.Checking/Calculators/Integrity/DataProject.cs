using SocCompliance.Checking.Calculators.Integrity.Merging;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>The bundle's tables, geodata and evidence as a whole.</summary>
internal sealed class DataProject(
    Study study,
    IEnumerable<Reference> standardsReferences,
    Catalogue catalogue,
    IReadOnlyList<string> standards
) : ProjectFact(study)
{
    private readonly Lazy<LabelledSample[]> _labelled = new(() => LabelledSample.All(study.Samples));
    private readonly Lazy<double?> _medianStock = new(() =>
        Descriptive.Median(study.Samples.Known(sample => sample.Observed))
    );
    private readonly Lazy<double?> _medianCarbon = new(() => MedianOf(study, "soc_percent"));
    private readonly Lazy<double?> _medianDensity = new(() => MedianOf(study, "bulk_density"));

    [Declared("the ids of the standards that are being checked")]
    public IReadOnlyList<string> CheckedStandards => standards;

    [FromData("the day of the check, in the time zone that is furthest ahead")]
    public DateOnly Today { get; } = DateOnly.FromDateTime(DateTime.UtcNow.AddHours(14));

    [Declared("the strata (strata)")]
    public IEnumerable<DeclaredStratum> DeclaredStrata =>
        Declaration.Strata.Select(stratum => new DeclaredStratum(Study, stratum));

    [FromData("stocks beside laboratory columns that list stones, for the share of them that take no stones off")]
    public double? StonesIgnoredPercent =>
        field ??= Descriptive.Mean(
            Layers.Known(layer => layer.IgnoresStones is { } ignores ? (ignores ? 100 : 0) : null)
        );

    [FromData("a table or a vector file")]
    public IEnumerable<TableRow> TableRows => Study.Submission.Tables.SelectMany(TableRow.All);

    [FromData("the samples (files.samples)")]
    public IEnumerable<DenseSample> SamplesByDensity =>
        Study.Samples.Select(sample => new DenseSample(sample, Declaration.Project));

    [FromData("the samples or the parcels")]
    public IEnumerable<IdentifiedRow> IdentifiedRows => IdentifiedRow.All(Study.Submission);

    [FromData("the samples (files.samples)")]
    public IEnumerable<LabelledSample> LabelledSamples => _labelled.Value;

    [FromData("the samples (files.samples)")]
    public IEnumerable<LayerRow> Layers =>
        Study.Submission.Samples?.Table.Numbers("soc_percent") is null
            ? []
            : Study
                .Samples.SelectMany(sample => sample.Layers)
                .Where(layer => layer.SocPercent is not null)
                .Select(layer => new LayerRow(layer));

    [Includes]
    public MergeFacts Merging => field ??= new MergeFacts(Study);

    [FromData("an id that a table or a declaration names")]
    public IEnumerable<Reference> References => Reference.All(Study).Concat(standardsReferences);

    [FromData("coordinates")]
    public IEnumerable<CoordinateRow> Coordinates => CoordinateRow.All(Study.Submission);

    [FromData("the parcels or the exclusions")]
    public IEnumerable<ParcelRow> Polygons =>
        Study.Parcels.Concat(Study.Submission.Exclusions?.All ?? []).Select(parcel => new ParcelRow(parcel));

    [FromData("rows whose geometry is a block")]
    public IEnumerable<CoordinateRow> DrawnBlocks => Coordinates.Where(row => row.IsDrawnAsBlock);

    [FromData("blocks that name a site")]
    public IEnumerable<SitedBlock> SitedBlocks => Study.HasBlocks ? SitedBlock.All(Study.Samples) : [];

    [FromData("the parcels (files.parcels)")]
    public IEnumerable<OverlappingParcel> DrawnParcels =>
        Study.Submission.Parcels is { } parcels ? OverlappingParcel.All(parcels) : [];

    [FromData("two or more maps")]
    public IEnumerable<MapPair> MapPairs => MapPair.All(Study);

    [Declared("a filed report (rounds[].report or project.report)")]
    public IEnumerable<ReportRow> FiledReports => Study.Submission.Reports.All.Select(report => new ReportRow(report));

    [Declared("the figures of the filed reports")]
    public IEnumerable<FiledFigureRow> FiledFigures =>
        Study.Submission.Reports.All.SelectMany(report => report.Figures).Select(figure => new FiledFigureRow(figure));

    [Declared("figures of a filed report that are stated elsewhere too")]
    public IEnumerable<FiledFigureRow> RestatedFigures => FiledFigureRow.Restated(Study.Submission);

    [Declared("the evidence (evidence)")]
    public IEnumerable<EvidenceEntry> EvidenceEntries => EvidenceEntry.All(Study.Submission, catalogue);

    [FromData("observed stocks, for their median in t C/ha", Unit = "t C/ha")]
    public double? MedianStock => _medianStock.Value;

    [FromData("carbon contents (soc_percent), for their median")]
    public double? MedianSocPercent => _medianCarbon.Value;

    [FromData("bulk densities (bulk_density), for their median in g/cm³", Unit = "g/cm³")]
    public double? MedianBulkDensity => _medianDensity.Value;

    [FromData("carbon contents and bulk densities, for the product of their medians", Unit = "g C/cm³")]
    public double? MedianCarbonDensity => MedianSocPercent * MedianBulkDensity / 100;

    private static double? MedianOf(Study study, string column) =>
        Descriptive.Median(
            Array.FindAll(study.Submission.Samples?.Table.Numbers(column) ?? [], value => !double.IsNaN(value))
        );
}

/// <summary>A sample beside what its parcel and its neighbours say of it.</summary>
internal sealed class LabelledSample(Sample sample, NearSample?[] otherSites) : SampleRow(sample)
{
    [FromData("the unit that the sample names")]
    public string? GivenUnit => Sample.GivenUnit;

    [FromData("the unit of the sample's parcel")]
    public string? ParcelUnit => Sample.Parcel?.Unit;

    [FromData("the stratum that the sample names")]
    public string? GivenStratum => Sample.GivenStratum;

    [FromData("the stratum of the sample's parcel")]
    public string? ParcelStratum => Sample.Parcel?.Stratum;

    [FromData("the scenario of the sample's parcel")]
    public string? ParcelScenario => Sample.Parcel is { } parcel ? (parcel.IsBaseline ? "baseline" : "project") : null;

    [FromData("the distance to the nearest sample that names another site")]
    public double? NearestOtherSiteM => OtherSite?.DistanceM;

    [FromData("the nearest other site")]
    public string? NearestOtherSite => OtherSite?.Sample.Site;

    private NearSample? OtherSite => Sample.Site is null ? null : otherSites[Sample.Index];

    public static LabelledSample[] All(IReadOnlyList<Sample> samples)
    {
        var named = samples.Only(sample => sample.Site is not null);
        var otherSites = new NearSample?[named.Count == 0 ? 0 : samples.Count];
        new Neighbours(named, sample => sample.Site!).FillNearest(otherSites);
        return [.. samples.Select(sample => new LabelledSample(sample, otherSites))];
    }
}

/// <summary>A row of the samples table that has a carbon content. Stocks are in t C/ha.</summary>
internal sealed class LayerRow(SoilLayer layer) : Row
{
    public override Location Location => layer.OriginOf("observed").Locate(layer.Id);

    [FromData("the stock as given (observed)", Unit = "t C/ha")]
    public double? GivenStock => layer.GivenStock;

    [FromData("the laboratory columns, for the stock that they give", Unit = "t C/ha")]
    public double? LaboratoryStock => layer.LaboratoryStock;

    [FromData("the carbon, the density and the depth, for the stock with no stones taken off", Unit = "t C/ha")]
    public double? StockWithStones => layer.SocPercent * layer.BulkDensity * layer.ThicknessCm;

    /// <summary>Null where the row lists no stones, so that the two are the same.</summary>
    public bool? IgnoresStones =>
        layer.CoarseFraction > 0
        && (GivenStock - StockWithStones, GivenStock - LaboratoryStock) is ({ } without, { } net)
            ? Math.Abs(without) < Math.Abs(net)
            : null;
}
