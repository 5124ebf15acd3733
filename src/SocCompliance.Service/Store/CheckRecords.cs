using System.ComponentModel.DataAnnotations.Schema;
using SocCompliance.Reports;

namespace SocCompliance.Service.Store;

/// <summary>
/// One check of an upload: its place in the queue, and what lists need of its result. An upload is checked again whenever the
/// rules change. Attempts, outcomes, reports and decisions name it by its id, which for an upload's first is the upload's own.
/// </summary>
internal sealed record CheckRun(string Id, string UploadId, int Number, string Organisation, DateTime At)
{
    /// <summary>While this lies ahead, a copy of the service is running it, or it waits to be tried again.</summary>
    public DateTime? LeasedUntil { get; set; }

    public bool IsFinished { get; set; }

    /// <summary>Whether it is the one that its upload is shown by.</summary>
    public bool IsCurrent { get; set; }

    /// <summary>The fingerprint of the rules and the program that made it.</summary>
    public string? Rules { get; set; }

    /// <summary>With the decisions.</summary>
    public Verdict? Verdict { get; set; }

    /// <summary>Their ids, each between spaces.</summary>
    public string Standards { get; set; } = "";

    /// <summary>The project's name in capitals, which both databases search alike.</summary>
    public string SearchName { get; set; } = "";

    public double? ClaimedChange { get; set; }

    public double? MeasuredChange { get; set; }

    /// <summary>How far the claim lies above the cores, in half-widths of their interval.</summary>
    public double Doubt { get; set; }

    public static CheckRun Of(Upload upload, int number) =>
        new(number == 1 ? upload.Id : $"{upload.Id}~{number}", upload.Id, number, upload.Organisation, DateTime.UtcNow)
        {
            IsCurrent = number == 1,
        };
}

/// <summary>Written before a check starts, so that one which kills the process is counted.</summary>
internal sealed record Attempt([property: Column("UploadId")] string CheckId, int Number, DateTime At);

/// <summary>How a check ended: with a report, its summary and a verdict, or with a cause. Its key lets a check have only one.</summary>
internal sealed record Outcome(
    [property: Column("UploadId")] string CheckId,
    string? Name,
    Verdict? Verdict,
    byte[]? Summary,
    string? Cause,
    DateTime At
);

/// <summary>A report in one format, as it stood after the given number of decisions and other steps of its audit.</summary>
internal sealed record ReportFile(
    [property: Column("UploadId")] string CheckId,
    string Format,
    int Decisions,
    byte[] Bytes
);
