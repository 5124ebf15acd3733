using SocCompliance.Formats.Json;

namespace SocCompliance.Submissions.Declarations;

internal sealed class ProjectDeclaration(JsonSection json)
{
    public string Name { get; } = json.Text("name") ?? throw json["name"].Refuse("The project needs a name. Add one.");

    public string? Developer { get; } = json.Text("developer");

    public DateOnly? StartDate { get; } = json.Date("startDate");

    public double? TopCm { get; } = json.Numbers("depthCm")?[0];

    public double? BottomCm { get; } = json.Numbers("depthCm") is [var top, var bottom]
        ? top < bottom ? bottom : throw json["depthCm"].Refuse("The top must come first and be above the bottom, as in [0, 30].")
        : null;

    public string? Activity { get; } = json.Text("activity");

    public double? TreeCanopyPercent { get; } = json.Number("treeCanopyPercent");

    public bool? PermanentFlooding { get; } = json.Flag("permanentFlooding");

    public bool? Wetland { get; } = json.Flag("wetland");

    public bool? OrganicSoil { get; } = json.Flag("organicSoil");

    public double? PeatDepthCm { get; } = json.Number("peatDepthCm");

    public bool? AltersShallowGroundwater { get; } = json.Flag("altersShallowGroundwater");
}

internal sealed class ModelDeclaration(JsonSection json)
{
    public string? Name { get; } = json.Text("name");

    public string? Version { get; } = json.Text("version");

    public bool? Stochastic { get; } = json.Flag("stochastic");

    public double? Seed { get; } = json.Number("seed");

    public bool? Tuned { get; } = json.Flag("tuned");

    public string? PredictionUnit { get; } = json.Text("predictionUnit");
}

internal sealed class SamplingDeclaration(JsonSection json)
{
    public string? Design { get; } = json.Text("design");

    public string? Unit { get; } = json.Text("unit");

    public double? Seed { get; } = json.Number("seed");

    public bool? RandomStart { get; } = json.Flag("randomStart");

    public bool? ProportionalAllocation { get; } = json.Flag("proportionalAllocation");

    public bool? InSitu { get; } = json.Flag("inSitu");
}

internal sealed class ModellingUnit(string id, JsonSection json)
{
    public string Id => id;

    public string? TargetVariable { get; } = json.Text("targetVariable");

    public string? Activity { get; } = json.Text("activity");

    public string? ClimateZone { get; } = json.Text("climateZone");

    public string? SoilType { get; } = json.Text("soilType");
}

internal sealed class Stratum(string id, JsonSection json)
{
    public string Id => id;

    public double? AreaHa { get; } = json.Number("areaHa");

    public bool IsBaseline { get; } = json.Text("scenario") == "baseline";
}
