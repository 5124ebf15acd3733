using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using SocCompliance.Reports.Formats.Html.Templates;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Renders the templates to one page that needs no network and no script.</summary>
internal static class HtmlReport
{
    public static void Write(Report report, TextWriter output)
    {
        // A template's parameters must have public types, so our internal ones reach it by injection.
        using ServiceProvider services = new ServiceCollection()
            .AddSingleton(report)
            .AddSingleton(new FindingNumbers(report))
            .AddSingleton<HtmlEncoder>(new ReportEncoder())
            .BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);

        // No template awaits anything, so the page is written on this thread.
        renderer.Dispatcher.InvokeAsync(RenderAsync).GetAwaiter().GetResult();
        output.Write('\n');

        async Task RenderAsync() => (await renderer.RenderComponentAsync<ReportPage>()).WriteHtmlTo(output);
    }
}
