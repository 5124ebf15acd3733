using System.Globalization;
using SocCompliance.Reports.Formats.Html;
using SocCompliance.Reports.Formats.Spreadsheet;

namespace SocCompliance.Reports.Formats;

/// <summary>A format of the report that is a file of its own.</summary>
internal sealed record ReportFormat(
    string Name,
    string MediaType,
    Action<Report, Stream> Writer,
    params string[] Extensions
)
{
    public static IReadOnlyList<ReportFormat> All { get; } =
    [
        new(
            "text",
            "text/plain; charset=utf-8",
            AsText((report, text) => new TextReport(report, new Terminal(text), showAll: false).Write()),
            ".txt"
        ),
        new("json", "application/json", JsonReport.Write, ".json"),
        new("html", "text/html; charset=utf-8", AsText(HtmlReport.Write), ".html", ".htm"),
        new(
            "markdown",
            "text/markdown; charset=utf-8",
            AsText((report, text) => new MarkdownReport(report, text).Write()),
            ".md",
            ".markdown"
        ),
        new("xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", FindingsLog.Write, ".xlsx"),
    ];

    public static ReportFormat? Named(string? name) => All.FirstOrDefault(format => format.Name == name);

    public static ReportFormat? OfFile(string? path) =>
        All.FirstOrDefault(format =>
            format.Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
        );

    /// <summary>The bytes are the same whatever the host's locale.</summary>
    public void Write(Report report, Stream output)
    {
        CultureInfo hostCulture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            Writer(report, output);
        }
        finally
        {
            CultureInfo.CurrentCulture = hostCulture;
        }
    }

    private static Action<Report, Stream> AsText(Action<Report, TextWriter> write) =>
        (report, output) =>
        {
            using var text = new StreamWriter(output, leaveOpen: true);
            write(report, text);
        };
}
