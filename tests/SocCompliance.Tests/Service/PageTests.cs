using Microsoft.Playwright;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

[Collection(nameof(ServiceFixture))]
public class PageTests(ServiceFixture on)
{
    [BrowserTheory]
    [InlineData(1100)]
    public async Task A_submission_goes_from_upload_through_review_to_an_open_gate(int width)
    {
        const string Name = "<script>Two Fields</script>";
        using var sound = TestBundle.From("gold-standard/sound").Set("project.name", Name);
        await using var browser = await Browser.Start(offline: false, width);
        IPage page = browser.Page;

        await SignIn(on.Submitter);
        await Upload(RunningService.Fixture("gold-standard/faulty"), "Verdict: non-compliant");
        await Upload(RunningService.Zip(sound.Folder), "Verdict: needs-review");
        await page.GetByLabel("Organisation").FillAsync("Audits");
        await Press("Share");
        await Look("uploaded", "the gate is shut");
        await page.GetByText("Compare with version 1").ClickAsync();
        await Look("diff", "Findings closed (7)");
        await Press("Sign out");

        await SignIn(on.Auditor);
        await page.GetByRole(AriaRole.Link, new() { Name = Name }).ClickAsync();
        await page.GetByLabel("Reason").FillAsync("The bootstrap suits the model.");
        await Look("review", "spatial block bootstraps");
        await Press("Accept");
        await Look("open", "the gate is open");
        await page.GetByText("Read the report").ClickAsync();
        await page.GetByText("Verdict: compliant").WaitForAsync();
        browser.Errors.ShouldBeEmpty();

        await page.GotoAsync($"{on.Service.Url}/submissions/none");
        await Look("unknown", "no such submission");

        Task Press(string button) =>
            page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

        async Task SignIn(string key)
        {
            await page.GotoAsync(on.Service.Url);
            await Look("sign-in", "Your key");
            await page.GetByLabel("Your key").FillAsync(key);
            await Press("Sign in");
            await Look("list", "Sign out");
        }

        async Task Upload(byte[] zip, string verdict)
        {
            await page.GetByLabel("Drop a zip")
                .SetInputFilesAsync(
                    new FilePayload
                    {
                        Name = "bundle.zip",
                        MimeType = "application/zip",
                        Buffer = zip,
                    }
                );
            await Press("Upload and check");
            await page.GetByText(verdict).WaitForAsync();
        }

        async Task Look(string name, string text)
        {
            await page.GetByText(text).First.WaitForAsync();
            await page.WaitForLoadStateAsync();
            await browser.ShouldBeAccessible();
            if (Environment.GetEnvironmentVariable("SOCCHECK_TEST_SCREENSHOTS") is { } folder)
                await page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png"), FullPage = true });
        }
    }
}
