using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Declarations;

/// <summary>A sampling round, as declared.</summary>
internal sealed class Round(string id, JsonSection json)
{
    public string Id => id;

    public JsonSection Json => json;

    public DateOnly? TargetDate { get; } = json.Date("targetDate");

    public (DateOnly First, DateOnly Last)? SamplingPeriod { get; } =
        json.Items("samplingPeriod") is [{ AsDate: { } first }, { AsDate: { } last }]
            ? first <= last
                ? (first, last)
                : throw json["samplingPeriod"].Refuse("Its first day must come first.")
            : null;

    public string? Purpose { get; } = json.Text("purpose");

    public string? Method { get; } = json.Text("method");

    public string? DataSource { get; } = json.Text("dataSource");

    public bool? Composited { get; } = json.Flag("composited");

    public double AmendmentDeductionTC { get; } = json.Number("amendmentDeductionTC") ?? 0;

    public JsonSection Maps { get; } = json["maps"];

    public IReadOnlyList<FileEntry>? FieldMeans { get; } =
        json["fieldMeans"].Exists ? FileEntry.AllOf(json["fieldMeans"]) : null;

    public JsonSection Variogram { get; } = json["variogram"];

    public bool IsValidation => Purpose == "validation";

    public bool IsVerification => Purpose == "verification";

    public bool IsKFold => Method == "k-fold";

    public bool IsLeaveOneOut => Method == "leave-one-out";
}
