using System.Net;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Tests.Service;

[Collection(nameof(ServiceFixture))]
public class PageAccessTests(ServiceFixture on)
{
    private static readonly (string, object) Sound = ("bundle.zip", RunningService.Fixture("gold-standard/sound"));

    [Fact]
    public async Task Only_its_owner_reaches_a_draft()
    {
        using PageClient owner = await PageClient.SignedIn(on.Service, on.Submitter);
        await owner.Post("/drafts", Sound);
        string draft = owner.Location!;

        foreach (
            string key in (string[])
                [
                    on.Store.Key("submitter", "Growers", "colleague"),
                    on.Auditor,
                    on.Registry,
                    on.Store.Key("administrator", "Growers"),
                ]
        )
        {
            using PageClient other = await PageClient.SignedIn(on.Service, key);
            (await other.Get("/")).Text.ShouldNotContain(draft);
            foreach (string page in "|/declarations|/evidence|/result|/bundle".Split('|'))
                (await other.Get(draft + page)).Status.ShouldBe(404, page);
            foreach (
                string form in "files guess tables uses doubts evidence text declarations save undo submit delete".Split(
                    ' '
                )
            )
                (await other.Post($"{draft}/{form}", Sound)).Status.ShouldBe(404, form);
        }

        (await owner.Post($"{draft}/save")).Status.ShouldBe(404);
        (await owner.Post($"{draft}/delete")).Status.ShouldBe(302);
        (await owner.Get(draft)).Status.ShouldBe(404);
    }

    [Fact]
    public async Task Each_form_answers_each_role_as_it_may()
    {
        var (id, sha256) = await on.Shared(RunningService.Fixture("gold-standard/sound"));
        string[] keys =
        [
            on.Submitter,
            on.Auditor,
            on.Registry,
            on.Store.Key("auditor", "Strangers"),
            on.Store.Key("administrator", "Operators"),
        ];
        PageClient[] callers = await Task.WhenAll(keys.Select(key => PageClient.SignedIn(on.Service, key)));
        (string, object)[] fields =
        [
            Sound,
            ("sha256", sha256),
            ("standard", "gold-standard"),
            ("rule", "gs.uncertainty-method"),
            ("decision", "reject"),
            ("reason", "Read it"),
            ("text", "Why?"),
            ("status", "fail"),
            ("message", "Wrong"),
            ("organisation", "Audits"),
            ("tonnes", "1"),
            ("name", "Newcomers"),
            ("role", "auditor"),
        ];

        // The columns: submitter, auditor, registry, a stranger, an administrator.
        (string Path, string Statuses)[] forms =
        [
            ("/drafts", "302 403 403 403 403"),
            ($"/submissions/{id}/drafts", "302 403 403 404 404"),
            ($"/submissions/{id}/shares", "302 403 403 404 404"),
            ($"/submissions/{id}/messages", "302 302 302 404 404"),
            ($"/submissions/{id}/decisions", "403 302 403 404 404"),
            ($"/submissions/{id}/findings", "403 302 403 404 404"),
            ($"/submissions/{id}/sign-offs", "403 302 403 404 404"),
            ($"/submissions/{id}/handovers", "403 403 302 404 404"),
            ($"/submissions/{id}/issuances", "403 403 409 404 404"),
            ($"/submissions/{id}/cancellations", "403 403 404 404 404"),
            ("/administration/organisations", "403 403 403 403 302"),
            ("/administration/keys", "403 403 403 403 200"),
            ("/administration/revocations", "403 403 403 403 404"),
        ];
        foreach (var (path, statuses) in forms)
            (await Statuses(caller => caller.Post(path, fields))).ShouldBe(statuses, path);
        foreach (string page in "|/report|/bundle|/gate?standard=gold-standard|/diff?from=1&to=1".Split('|'))
            (await Statuses(caller => caller.Get($"/submissions/{id}{page}"))).ShouldBe("200 200 200 404 404", page);
        (await Statuses(caller => caller.Get("/administration"))).ShouldBe("403 403 403 403 200");
        (await callers[2].Get("/submissions.csv")).Text.ShouldContain(id);
        (await callers[3].Get("/submissions.csv")).Text.ShouldNotContain(id);

        async Task<string> Statuses(Func<PageClient, Task<Answer>> send) =>
            string.Join(' ', (await Task.WhenAll(callers.Select(send))).Select(answer => answer.Status));
    }

    [Fact]
    public async Task A_copy_of_the_cookie_is_of_no_use_after_signing_out()
    {
        using PageClient person = await PageClient.SignedIn(on.Service, on.Auditor),
            copy = new(on.Service.Url);
        foreach (Cookie cookie in person.Cookies.GetAllCookies())
            copy.Cookies.Add(new Cookie(cookie.Name, cookie.Value, cookie.Path, cookie.Domain));
        (await copy.Get("/")).Status.ShouldBe(200);

        await person.Post("/sign-out");

        (await copy.Get("/")).Status.ShouldBe(302);
    }

    [Theory]
    [InlineData("/submissions/x?version=2", "/submissions/x?version=2")]
    [InlineData("//elsewhere.invalid/", "/")]
    [InlineData("/\\elsewhere.invalid/", "/")]
    public async Task A_sign_in_leads_on_only_to_the_services_own_pages(string next, string expected)
    {
        using var person = new PageClient(on.Service.Url);
        await person.Get("/sign-in");

        await person.Post("/sign-in", ("key", on.Auditor), ("next", next));

        person.Location.ShouldBe(expected);
    }
}
