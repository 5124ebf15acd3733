using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public class BrowserTests
{
    [BrowserTheory]
    [InlineData("gold-standard", 1200)]
    [InlineData("verra-dsm", 360)]
    [InlineData("socialcarbon", 360)]
    public async Task The_report_works_offline_and_its_filter_hides_and_shows(string standard, int width)
    {
        using var bundle = TestBundle.From($"{standard}/faulty");
        string file = bundle.Beside("report.html");
        Command.Run("check", bundle.Folder, "--output", file).ExitCode.ShouldBe(1);
        await using var browser = await Browser.Start(offline: true, width);
        await browser.Page.GotoAsync(new Uri(file).AbsoluteUri);
        Task<int> Shown(string status) => browser.Page.Locator($".finding.{status}:visible").CountAsync();

        (await Shown("fail"), await Shown("pass")).ShouldBe((5, 0));
        await browser.Page.Locator("#show-pass").CheckAsync();
        await browser.Page.Locator("#show-fail").UncheckAsync();
        (await Shown("fail")).ShouldBe(0);
        (await Shown("pass")).ShouldBeGreaterThan(0);

        await browser.Page.Locator("#show-fail").CheckAsync();
        (await browser.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBeLessThanOrEqualTo(
            width
        );
        browser.Errors.ShouldBeEmpty();
        browser.Requests.ShouldHaveSingleItem();
        await browser.ShouldBeAccessible();
    }
}
