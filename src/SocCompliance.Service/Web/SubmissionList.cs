using Microsoft.AspNetCore.WebUtilities;
using SocCompliance.Reports.Exports;
using SocCompliance.Service.Drafts;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>A submission in a list, with whether the gate is open under each of its standards.</summary>
internal sealed record ListRow(VersionView Version, IReadOnlyList<Gate> Gates)
{
    public string GateWords =>
        Gates.Count == 0
            ? "shut"
            : string.Join(
                ", ",
                Gates.Select(gate =>
                    gate.Issuable ? "open"
                    : gate.IssuedTCO2e > 0 ? "issued"
                    : "shut"
                )
            );
}

internal sealed record ListView(ListQuery Query, IReadOnlyList<ListRow> Rows, int Total, IReadOnlyList<Draft> Drafts)
{
    public string Link(string path, int page) =>
        QueryHelpers.AddQueryString(
            path,
            new Dictionary<string, string?>
            {
                ["q"] = Query.Q,
                ["standard"] = Query.Standard,
                ["verdict"] = Query.Verdict,
                ["sort"] = Query.Sort,
                ["page"] = $"{page}",
            }
        );
}

/// <summary>The list of submissions, as a page and as a file.</summary>
internal sealed class SubmissionList(VisibleSubmissions submissions, Gatekeeper gates, DraftDesk drafts, Caller caller)
{
    private const int MostExported = 10_000;

    private static readonly string[] Columns =
    [
        "project",
        "organisation",
        "version",
        "standards",
        "verdict",
        "gate",
        "claimed change (t C/ha)",
        "measured change (t C/ha)",
        "issued (t CO2e)",
        "uploaded",
        "id",
    ];

    public async Task<ListView> View(ListQuery query)
    {
        query = query with { Sort = query.Sort ?? (caller.Key.Role == Role.Registry ? "doubt" : "newest") };
        SubmissionPage page = await submissions.List(query);
        return new ListView(query, await Rows(page), page.Total, await drafts.All());
    }

    public async Task<IResult> Export(ListQuery query)
    {
        List<ListRow> rows = [];
        for (
            int number = 1;
            await submissions.List(query with { Page = number, PageSize = VisibleSubmissions.MostPageSize })
                is { Items.Count: > 0 } page;
            number++
        )
        {
            if (page.Total > MostExported)
                throw new RequestException(
                    400,
                    $"An export holds at most {MostExported} submissions. Go back, and narrow the search."
                );
            rows.AddRange(await Rows(page));
        }

        return Results.File(
            InMemory.Write(bytes => Csv.Write(bytes, [Columns, .. rows.Select(Cells)])),
            "text/csv; charset=utf-8",
            "submissions.csv"
        );
    }

    private static object?[] Cells(ListRow row) =>
        [
            row.Version.Name,
            row.Version.Organisation,
            (double)row.Version.Version,
            string.Join(", ", row.Version.Standards),
            PageWords.StateOf(row.Version),
            row.GateWords,
            row.Version.ClaimedChange,
            row.Version.MeasuredChange,
            row.Gates.Sum(gate => gate.IssuedTCO2e),
            PageWords.Time(row.Version.UploadedAt),
            row.Version.Id,
        ];

    private async Task<List<ListRow>> Rows(SubmissionPage page)
    {
        List<ListRow> rows = [];
        foreach (VersionView version in page.Items)
            rows.Add(new ListRow(version, await gates.AllOf(version)));
        return rows;
    }
}
