using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.Logging;
using SocCompliance.Reports.Formats.Html;

namespace SocCompliance.Service.Web;

/// <summary>Renders a Razor component to a page, which runs no script.</summary>
internal sealed class PageRenderer(IServiceProvider services, ILoggerFactory logs)
{
    public static string Stylesheet { get; } =
        ReportStylesheet.Text
        + new StreamReader(typeof(PageRenderer).Assembly.GetManifestResourceStream("pages.css")!).ReadToEnd();

    /// <summary>A component's parameters must have public types, so what it shows reaches it as a cascading value.</summary>
    public async Task<IResult> Show<TPage, TView>(TView view, int status = 200)
        where TPage : IComponent
    {
        RenderFragment page = builder =>
        {
            builder.OpenComponent<TPage>(0);
            builder.CloseComponent();
        };
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?>
            {
                ["Value"] = view,
                ["IsFixed"] = true,
                ["ChildContent"] = page,
            }
        );
        await using var renderer = new HtmlRenderer(services, logs);
        string html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<CascadingValue<TView>>(parameters)).ToHtmlString()
        );
        return Results.Content(html, "text/html; charset=utf-8", statusCode: status);
    }
}
