using SocCompliance.Reports.Formats;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>The files that both the API and the pages hand out.</summary>
internal static class Downloads
{
    public static async Task<IResult> Report(
        string id,
        string? format,
        int? version,
        int? check,
        VisibleSubmissions submissions,
        ReportFiles reports,
        HttpResponse response
    )
    {
        VersionView found = await submissions.Find(id, version, check);
        ReportFormat kind = ReportFormat.Named(format ?? "json")
            ?? throw new RequestException(
                400,
                $"The format must be one of {string.Join(", ", ReportFormat.All.Select(one => one.Name))}."
            );
        byte[] bytes = await reports.Of(found, kind.Name);
        response.Headers.ContentSecurityPolicy =
            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'";
        return Results.File(
            bytes,
            kind.MediaType,
            kind.Name == "html" ? null : $"report-{found.Id}-v{found.Version}{kind.Extensions[0]}"
        );
    }

    public static async Task<IResult> Bundle(string id, int? version, VisibleSubmissions submissions, ZipStore zips)
    {
        VersionView found = await submissions.Find(id, version);
        return Results.Stream(
            body => zips.CopyTo(found.Upload.Id, body),
            "application/zip",
            $"bundle-{found.Id}-v{found.Version}.zip"
        );
    }
}
