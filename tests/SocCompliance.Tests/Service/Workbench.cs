using Microsoft.Playwright;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

/// <summary>A person at the service's pages.</summary>
internal sealed class Workbench(Browser browser)
{
    private const int Wide = 1200,
        Narrow = 360;

    public IPage Page => browser.Page;

    public Task Press(string button, ILocator? within = null) =>
        (within ?? Page.Locator("body")).GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public Task Follow(string link) => Page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    /// <summary>Opens the folded part whose heading has the words.</summary>
    public async Task<ILocator> Unfold(string words)
    {
        ILocator part = Page.Locator(
            "details",
            new() { Has = Page.Locator("summary", new() { HasText = words }) }
        ).First;
        if (await part.GetAttributeAsync("open") is null)
            await part.Locator("summary").First.ClickAsync();
        return part;
    }

    public async Task SignIn(string key, string url)
    {
        await Page.Context.ClearCookiesAsync();
        await Page.GotoAsync(url);
        await Page.GetByLabel("Your key").FillAsync(key);
        await Press("Sign in");
    }

    /// <summary>Waits for the words. The page must then pass axe, and fit a phone.</summary>
    public async Task Look(string name, string words)
    {
        await Page.GetByText(words).Filter(new() { Visible = true }).First.WaitForAsync(new() { Timeout = 30_000 });
        await Page.WaitForLoadStateAsync();
        await browser.ShouldBeAccessible();
        foreach (int width in (int[])[Narrow, Wide])
        {
            await Page.SetViewportSizeAsync(width, 900);
            if (Environment.GetEnvironmentVariable("SOCCHECK_TEST_SCREENSHOTS") is { } folder)
                await Page.ScreenshotAsync(
                    new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true }
                );
            (await Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(
                width,
                name
            );
        }
    }
}
