using System.IO.Compression;
using SocCompliance.Checking;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Reports.Formats;
using SocCompliance.Service.Drafts;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Workers;

/// <summary>Does one job, inside a worker. Nothing else in the service opens a customer's files.</summary>
internal sealed class JobWork(Job job, Catalogue catalogue, ProgressReport progress)
{
    public const string Plots = "plots",
        Rows = "rows";

    public byte[] Run()
    {
        using Bundle bundle = Bundle.Open(
            job.Zip,
            mayBeFiling: job.Standard is not null || job.Kind is JobKind.Preview or JobKind.Pack
        );
        if (job.Kind == JobKind.Pack)
            return BundlePacker.Write(bundle, job);
        if (job.Kind == JobKind.Preview)
            return StoredJson.Bytes(new DraftPreviewer(bundle, job, catalogue).Preview());
        var scope = CheckScope.Of(bundle, NameOfFolder(), bundle.HasDeclaration ? [] : [job.Standard!], catalogue);
        var report = new Report(Checker.Check(bundle, scope, catalogue, progress));
        return job.Kind == JobKind.Check ? StoredJson.Bytes(ProductOf(report))
            : job.Format == Plots ? StoredJson.Bytes(PagePlot.AllOf(report))
            : job.Format == Rows ? StoredJson.Bytes(SampleRows.Of(report.Assessment))
            : Render(WithNotes(report, job.Notes!), job.Format!);
    }

    private static byte[] Render(Report report, string format) =>
        InMemory.Write(bytes => ReportFormat.Named(format)!.Write(report, bytes));

    private static CheckProduct ProductOf(Report report)
    {
        Study study = report.Assessment.Study;
        List<LandPiece> land = LandGrid.PiecesOf(study.Parcels);
        return new CheckProduct(
            Terminal.Harmless(report.Assessment.ProjectName),
            report.Verdict,
            CheckSummary.Of(report, hasLand: land.Count > 0),
            Render(report, "json"),
            land,
            CoreHashes.Of(study.Samples)
        );
    }

    private static Report WithNotes(Report report, AuditNotes notes)
    {
        Assessment assessment = report.Assessment;
        ResultTable[] record =
            notes.Record.Count == 0
                ? []
                :
                [
                    new(
                        SubjectNames.Project,
                        AuditLine.Title,
                        AuditLine.Columns,
                        [.. notes.Record.Select(line => line.Cells())]
                    ),
                ];
        return new Report(
            assessment with
            {
                Data = WithOwn(assessment.Data, null, notes),
                Standards = [.. assessment.Standards.Select(pack => WithOwn(pack, pack.Id, notes))],
                Tables = [.. assessment.Tables, .. record],
            },
            notes.Decisions
        )
        {
            Record = notes.Record,
        };
    }

    private static PackFindings WithOwn(PackFindings pack, string? standard, AuditNotes notes) =>
        pack with
        {
            Findings =
            [
                .. pack.Findings,
                .. notes
                    .OwnFindings.Where(finding => finding.Standard == standard)
                    .Select(finding => finding.AsFinding()),
            ],
        };

    /// <summary>A filing is named for the folder that was zipped.</summary>
    private string NameOfFolder()
    {
        if (job.Standard is null)
            return "";
        using ZipArchive zip = ZipFile.OpenRead(job.Zip);
        var tops = zip
            .Entries.Select(entry => entry.FullName.Split('/', '\\') is [var top, _, ..] ? top : "")
            .Where(top => !Bundle.IsClutter(top));
        return tops.Distinct().ToList() is [{ Length: > 0 } only] ? only : "Project";
    }
}
