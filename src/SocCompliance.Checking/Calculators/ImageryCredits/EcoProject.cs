using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>The project's methods, crops and credit statement.</summary>
internal sealed class EcoProject(Study study, JsonSection section, Credits credits) : ProjectFact(study)
{
    private readonly Lazy<(double? Top, double? Bottom, string? Lab)> _usual = new(() =>
        (
            Commonest(study.Samples, sample => sample.TopCm),
            Commonest(study.Samples.Where(sample => !sample.StoppedByBedrock), sample => sample.BottomCm)
                ?? study.Samples.Max(sample => sample.BottomCm),
            Commonest(study.Samples, sample => sample.Lab)
        )
    );

    [Declared("the number of crops with a regional yield")]
    public int RegionalYields => section.Items("crops").Count(crop => crop.Number("regionalYield") is not null);

    [Declared("each crop's area (standards.ecometric.crops[].areaHa)")]
    public double? CropsHa => section.Items("crops").Aggregate((double?)0, (sum, crop) => sum + crop.Number("areaHa"));

    [Declared("each crop's area, yield and emissions (standards.ecometric.crops), for what they emit together")]
    public double? CropsTCO2e =>
        section
            .Items("crops")
            .Aggregate((double?)0, (sum, crop) =>
                sum + crop.Number("areaHa") * crop.Number("yield") * crop.Number("emissionsPerTonne")
            );

    [FromData("whether there are exclusions")]
    public bool HasExclusions => Study.Submission.Exclusions?.Drawn.Count > 0;

    [FromData("the samples' depths (top_cm)")]
    public double? UsualTopCm => _usual.Value.Top;

    [FromData("the samples' depths (bottom_cm)")]
    public double? UsualBottomCm => _usual.Value.Bottom;

    [FromData("the samples' laboratory (lab)")]
    public string? CommonestLab => _usual.Value.Lab;

    [FromData(
        "a map or field means of the same land for every round, the last round's uncertainty, the crops and the "
            + "emissions, for the creditable t CO₂e"
    )]
    public double? CreditableTCO2e => credits.Statement?.Creditable;

    [Declared("reported[\"standard:ecometric\"].creditableTCO2e", Unit = "t CO₂e")]
    public double? ReportedCreditable => Study.Reported(credits.Subject)["creditableTCO2e"]?.Value;

    [Declared("reported[\"standard:ecometric\"].bufferTCO2e", Unit = "t CO₂e")]
    public double? ReportedBuffer => Study.Reported(credits.Subject)["bufferTCO2e"]?.Value;

    [Declared("reported[\"standard:ecometric\"].tradeableTCO2e", Unit = "t CO₂e")]
    public double? ReportedTradeable => Study.Reported(credits.Subject)["tradeableTCO2e"]?.Value;

    public override bool RestsOnDeclaration(string input) =>
        input == nameof(CreditableTCO2e) && credits.RestOnFieldMeans && CreditableTCO2e is not null;
}
