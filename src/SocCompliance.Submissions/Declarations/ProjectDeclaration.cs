using SocCompliance.Formats.Json;

namespace SocCompliance.Submissions.Declarations;

internal sealed class ProjectDeclaration(JsonSection json)
{
    public string Name { get; } = json.Text("name") ?? throw json["name"].Refuse("The project needs a name. Add one.");

    public DateOnly? StartDate { get; } = json.Date("startDate");

    public double? TopCm { get; } = json.Numbers("depthCm")?[0];

    public double? BottomCm { get; } =
        json.Numbers("depthCm") is [var top, var bottom]
            ? top < bottom
                ? bottom
                : throw json["depthCm"].Refuse("The top must come first and be above the bottom, as in [0, 30].")
            : null;
}

internal sealed class ModelDeclaration(JsonSection json)
{
    public bool? Tuned { get; } = json.Flag("tuned");

    public string? PredictionUnit { get; } = json.Text("predictionUnit");
}

internal sealed class SamplingDeclaration(JsonSection json)
{
    public bool? InSitu { get; } = json.Flag("inSitu");
}

internal sealed class ModellingUnit(string id, JsonSection json)
{
    public string Id => id;

    public JsonSection Json => json;
}

internal sealed class Stratum(string id, JsonSection json)
{
    public string Id => id;

    public JsonSection Json => json;

    public double? AreaHa { get; } = json.Number("areaHa");

    public bool IsBaseline { get; } = json.Text("scenario") == "baseline";
}
