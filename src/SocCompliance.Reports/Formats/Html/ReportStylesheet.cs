namespace SocCompliance.Reports.Formats.Html;

/// <summary>The styles that the report, the exported plots and the service's pages share.</summary>
internal static class ReportStylesheet
{
    public static string Text { get; } = Read();

    private static string Read()
    {
        using var reader = new StreamReader(typeof(ReportStylesheet).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
