using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>The project's methods, crops and credit statement.</summary>
internal sealed class EcoProject(Study study, JsonSection section, string subject) : ProjectFact(study)
{
    private readonly Lazy<(double? Top, double? Bottom, string? Lab)> _usual = new(() => (
        Commonest(study.Samples, sample => sample.TopCm),
        Commonest(study.Samples.Where(sample => !sample.StoppedByBedrock), sample => sample.BottomCm) ?? study.Samples.Max(sample => sample.BottomCm),
        Commonest(study.Samples, sample => sample.Lab)));

    [Declared("how the sampling is stratified (standards.ecometric.stratification)")]
    public string? Stratification => section.Text("stratification");

    [Declared("how a sample's cores are laid out (standards.ecometric.composite)")]
    public string? Composite => section.Text("composite");

    [Declared("the model's architecture (standards.ecometric.architecture)")]
    public string? Architecture => section.Text("architecture");

    [Declared("the imagery's reflectance (standards.ecometric.imagery.reflectance)")]
    public string? Reflectance => section["imagery"].Text("reflectance");

    [Declared("the imagery's resolution (standards.ecometric.imagery.resolutionM)")]
    public double? ResolutionM => section["imagery"].Number("resolutionM");

    [Declared("the number of resamples (standards.ecometric.mapeResampling.iterations)")]
    public double? Iterations => section["mapeResampling"].Number("iterations");

    [Declared("the share that each omits (standards.ecometric.mapeResampling.omitPercent)")]
    public double? OmitPercent => section["mapeResampling"].Number("omitPercent");

    [Declared("another method's uncertainty (standards.ecometric.uncertaintyPercent)")]
    public double? OtherUncertaintyPercent => section.Number("uncertaintyPercent");

    [Declared("the crops (standards.ecometric.crops)")]
    public IEnumerable<CropRow> Crops => section.Items("crops").Select(crop => new CropRow(crop));

    [Declared("the number of crops with a regional yield")]
    public int RegionalYields => Crops.Count(crop => crop.RegionalYield is not null);

    [Declared("each crop's area (standards.ecometric.crops[].areaHa)")]
    public double? CropsHa => Crops.Aggregate((double?)0, (sum, crop) => sum + crop.CropHa);

    [Declared("the farm's emissions (standards.ecometric.emissionsTCO2e)")]
    public double? EmissionsTCO2e => section.Number("emissionsTCO2e");

    [Declared("the tier of the emissions' calculation (standards.ecometric.emissionsTier)")]
    public double? EmissionsTier => section.Number("emissionsTier");

    [Declared("how long the data are kept (standards.ecometric.retentionYears)")]
    public double? RetentionYears => section.Number("retentionYears");

    [FromData("whether there are exclusions")]
    public bool HasExclusions => Study.Submission.Exclusions?.Drawn.Count > 0;

    [FromData("the samples' depths (top_cm)")]
    public double? UsualTopCm => _usual.Value.Top;

    [FromData("the samples' depths (bottom_cm)")]
    public double? UsualBottomCm => _usual.Value.Bottom;

    [FromData("the samples' laboratory (lab)")]
    public string? CommonestLab => _usual.Value.Lab;

    [FromData("a map or field means of the same land for every round, the last round's uncertainty, the crops and the "
        + "emissions, for the creditable t CO₂e")]
    public double? CreditableTCO2e => Study.Metrics[subject, "creditableTCO2e"];

    [Declared("reported[\"standard:ecometric\"].creditableTCO2e", Unit = "t CO₂e")]
    public double? ReportedCreditable => Study.Reported(subject)["creditableTCO2e"]?.Value;

    [Declared("reported[\"standard:ecometric\"].bufferTCO2e", Unit = "t CO₂e")]
    public double? ReportedBuffer => Study.Reported(subject)["bufferTCO2e"]?.Value;

    [Declared("reported[\"standard:ecometric\"].tradeableTCO2e", Unit = "t CO₂e")]
    public double? ReportedTradeable => Study.Reported(subject)["tradeableTCO2e"]?.Value;

    public override bool RestsOnDeclaration(string input) =>
        input == nameof(CreditableTCO2e) && Study.Metrics.IsDeclared(subject, "creditableTCO2e");
}

/// <summary>A crop of the last monitoring period. Yields are in t/ha.</summary>
internal sealed class CropRow(JsonSection json) : DeclaredRow(json.Text("name") ?? json.Key)
{
    [Declared("the crop's area (crops[].areaHa)")]
    public double? CropHa => json.Number("areaHa");

    [Declared("the crop's yield (crops[].yield)", Unit = "t/ha")]
    public double? Yield => json.Number("yield");

    [Declared("the crop's five-year yield (crops[].fiveYearYield), or the region's", Unit = "t/ha")]
    public double? FiveYearYield => json.Number("fiveYearYield");

    [Declared("the region's yield (crops[].regionalYield)", Unit = "t/ha")]
    public double? RegionalYield => json.Number("regionalYield");

    [Declared("the emissions for each tonne (crops[].emissionsPerTonne)", Unit = "t CO₂e/t")]
    public double? EmissionsPerTonne => json.Number("emissionsPerTonne");
}
