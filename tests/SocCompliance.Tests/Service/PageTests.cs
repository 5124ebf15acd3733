using Microsoft.Playwright;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

public class PageTests
{
    private const string Name = "<script>Two Fields</script>";

    [BrowserFact]
    public async Task Loose_files_go_through_a_correction_a_finding_and_a_second_version_to_an_issuance()
    {
        using var on = new ServiceFixture();
        await using var browser = await Browser.Start(offline: false);
        var person = new Workbench(browser);
        IPage page = person.Page;
        page.SetDefaultTimeout(30_000);
        await page.GotoAsync(on.Service.Url);
        await person.Look("sign-in", "Your key");

        // No guess can know that "Column K" is the cores' mass, so it is picked.
        using var files = TestBundle.From("gcc-ta002/sound");
        string table = await File.ReadAllTextAsync(files.PathOf("samples.csv"));
        files.Write("samples.csv", table.Replace("total_mass_g", "Column K"));
        await person.SignIn(on.Submitter, on.Service.Url);
        await person.Look("start", "Start a new submission");
        await page.GetByLabel("Files or a zip")
            .SetInputFilesAsync([
                files.PathOf("samples.csv"),
                files.PathOf("parcels.geojson"),
                files.PathOf("report.md"),
            ]);
        await page.GetByLabel("Project's name").FillAsync(Name);
        await page.GetByLabel("Standard to check against").SelectOptionAsync("gcc-ta002");
        await person.Press("Read the files");
        ILocator samples = await person.Unfold("samples.csv");
        await person.Look("draft-guessed", "Column K");
        await samples.GetByLabel("Column K is").SelectOptionAsync("total_mass_g");
        await person.Press("Save and recompute", samples);
        await person.Look("draft-corrected", "The cores support");

        await person.Follow("2. Declarations");
        await page.GetByLabel("The project's depth (cm), from").FillAsync("0");
        await page.GetByLabel("The project's depth (cm), to").FillAsync("30");
        foreach (string stratum in (string[])["ridge", "slope", "flat"])
            await (await person.Unfold($"Strata: {stratum}")).GetByLabel("area (ha)").FillAsync("12.01");
        await (await person.Unfold("GCC TA002")).GetByLabel("The kind of baseline").SelectOptionAsync("zero");
        await person.Press("Save and recompute");
        await (await person.Unfold("Your own figures: The result under gcc-ta002"))
            .GetByLabel("Change (t CO₂e)", new() { Exact = true })
            .FillAsync("525.96");
        await person.Look("draft-declarations", "What the files cannot show");
        await person.Press("Save and recompute");
        await person.Follow("3. Evidence");
        await page.Locator("main select").First.SelectOptionAsync(new SelectOptionValue { Index = 2 });
        await person.Press("Save and recompute");
        await page.Locator("blockquote").WaitForAsync();
        await person.Look("draft-evidence", "Where each thing is shown");
        await person.Follow("4. Result");
        await person.Look("draft-result", "Verdict so far");
        await person.Press("Submit");
        await person.Look("submitted", "the gate is shut");
        string address = page.Url;
        foreach (string organisation in (string[])["Audits", "Registry"])
        {
            await page.GetByLabel("Share with").SelectOptionAsync(organisation);
            await person.Press("Share");
            await page.Locator("li", new() { HasText = $"{organisation} shared by" }).WaitForAsync();
        }

        await person.SignIn(on.Auditor, address);
        await page.GetByLabel("What you found").FillAsync("Is the first core's carbon right?");
        await person.Press("Raise it");
        ILocator finding = page.Locator("article", new() { HasText = "first core's carbon" });
        await finding.GetByLabel("Your question").FillAsync("Please send the certificate.");
        await person.Press("Send", finding);
        await person.Look("asked", "Please send the certificate.");

        await person.SignIn(on.Submitter, address);
        await finding.GetByLabel("Your answer").FillAsync("It was mistyped; see version 2.");
        await person.Press("Send", finding);
        await person.Press("Start a new version from the latest");
        files.EditRows(rows => rows[0]["soc_percent"] = "1.75");
        await page.GetByLabel("Files or a zip").SetInputFilesAsync(files.PathOf("samples.csv"));
        await person.Press("Add the files");
        await person.Follow("4. Result");
        await person.Press("Submit");
        await person.Follow("Compare with version 1");
        await person.Look("diff", "Samples that changed (1)");

        await person.SignIn(on.Auditor, address);
        await finding.GetByLabel("Reason").FillAsync("The certificate agrees.");
        await person.Look("audit", "It was mistyped");
        await person.Press("Accept", finding);
        await page.GetByLabel("Your conclusion").FillAsync("The claim stands.");
        await person.Press("Sign off");
        await page.GetByText("Signed off by").WaitForAsync();

        // What the developer left undeclared is decided through the API, as one finding was here.
        (await on.Cleared(address.Split('/')[^1], "gcc-ta002")).Why.ShouldBe("open");
        await person.SignIn(on.Registry, on.Service.Url);
        await person.Look("list", "Export as CSV");
        await person.Follow(Name);
        await page.GetByLabel("Tonnes of CO₂e to issue").FillAsync("100");
        await person.Press("Record the issuance");
        await person.Look("issued", "100 t CO₂e have been issued");
        await person.Follow("Read the report");
        await page.GetByText("It was mistyped").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        browser.Errors.ShouldBeEmpty();
        await page.GotoAsync($"{on.Service.Url}/submissions/none");
        await person.Look("unknown", "no such submission");
    }

    [BrowserFact]
    public async Task A_provider_signs_in_an_administrator_who_makes_a_key_and_a_submitter_who_sends_a_folder()
    {
        await using var provider = await OpenIdProvider.Start();
        using var on = new ServiceFixture(
            onPostgres: false,
            "--oidc-authority",
            provider.Url,
            "--oidc-client",
            OpenIdProvider.Client
        );
        await using var browser = await Browser.Start(offline: false);
        var person = new Workbench(browser);
        IPage page = person.Page;
        page.SetDefaultTimeout(30_000);

        await Enter("/administration", "administrator", "Operators");
        await page.GetByLabel("New organisation").FillAsync("Newcomers");
        await person.Press("Add the organisation");
        await page.GetByLabel("Whose key it is").FillAsync("pipeline");
        await page.GetByLabel("Their organisation").SelectOptionAsync("Newcomers");
        await person.Press("Make the key");
        await person.Look("administration", "Copy the new key now");
        string key = await page.Locator("code").InnerTextAsync();
        (await on.Service.Call(key, "")).Status.ShouldBe(200);
        await person.Press("Revoke pipeline (Newcomers)");
        await page.GetByText("Revoked").WaitForAsync();
        (await on.Service.Call(key, "")).Status.ShouldBe(401);

        await Enter("/", "submitter", "GROWERS");
        await page.GetByText("Test account (Growers), submitter").WaitForAsync();
        await page.GetByLabel("Or a whole folder").SetInputFilesAsync(Repository.Fixture("filing"));
        await page.GetByLabel("Standard to check against").SelectOptionAsync("ecometric");
        await person.Press("Read the files");
        await person.Unfold("Batch 1.csv");
        await person.Look("draft-filing", "rows have a partner");
        browser.Errors.ShouldBeEmpty();

        await Enter("/", "gardener", "Growers");
        await person.Look("no-role", "must have one role");

        async Task Enter(string path, string role, string organisation)
        {
            (provider.Role, provider.Organisation) = (role, organisation);
            await page.Context.ClearCookiesAsync();
            await page.GotoAsync(on.Service.Url + path);
            await person.Follow("Sign in with your organisation's account");
        }
    }
}
