using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace SocCompliance.Tests.Support;

/// <summary>A test that needs Chromium, and says so where it is skipped.</summary>
internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.Executable is null ? "Chromium is not on the PATH." : null;
}

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = new BrowserTheoryAttribute().Skip;
}

/// <summary>A page in the machine's Chromium, which keeps whatever went wrong in it.</summary>
internal sealed class Browser(IPlaywright driver, IBrowser browser, IPage page) : IAsyncDisposable
{
    public static string? Executable { get; } = Repository.OnPath("chromium");

    public IPage Page => page;

    public List<string> Errors { get; } = [];

    public List<string> Requests { get; } = [];

    public static async Task<Browser> Start(bool offline, int width = 1200)
    {
        IPlaywright driver = await Playwright.CreateAsync();
        IBrowser chromium = await driver.Chromium.LaunchAsync(new() { ExecutablePath = Executable });
        var browser = new Browser(
            driver,
            chromium,
            await chromium.NewPageAsync(
                new()
                {
                    Offline = offline,
                    ViewportSize = new() { Width = width, Height = 900 },
                }
            )
        );
        browser.Page.Console += (_, message) => browser.Errors.AddRange(message.Type == "error" ? [message.Text] : []);
        browser.Page.PageError += (_, error) => browser.Errors.Add(error);
        browser.Page.Request += (_, request) => browser.Requests.Add(request.Url);
        return browser;
    }

    public async Task ShouldBeAccessible() =>
        (await page.RunAxe())
            .Violations.Where(fault => fault.Impact is "serious" or "critical")
            .Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}")
            .ShouldBeEmpty();

    public async ValueTask DisposeAsync()
    {
        await browser.DisposeAsync();
        driver.Dispose();
    }
}
