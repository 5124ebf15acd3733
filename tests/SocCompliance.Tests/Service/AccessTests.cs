using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

[Collection(nameof(ServiceFixture))]
public class AccessTests(ServiceFixture on)
{
    [Fact]
    public async Task Every_route_answers_each_caller_as_their_role_and_organisation_allow()
    {
        using var bundle = TestBundle.From("gold-standard/faulty");
        byte[] zip = RunningService.Zip(bundle.Folder);
        var (id, sha256) = await on.Shared(zip);
        string revoked = on.Store.Key("submitter", "Growers", "leaver");
        Command.Run(["keys", "revoke", "leaver", .. on.Store.Flags]).ExitCode.ShouldBe(0);
        string?[] callers =
        [
            on.Submitter,
            on.Auditor,
            on.Registry,
            on.Store.Key("auditor", "GROWERS"),
            on.Store.Key("registry", "Growers"),
            on.Store.Key("submitter", "Audits"),
            on.Store.Key("submitter", "Strangers"),
            on.Store.Key("auditor", "Strangers"),
            on.Store.Key("registry", "Strangers"),
            on.Store.Key("administrator", "Operators"),
            revoked,
            "sck_guess",
            null,
        ];

        // The columns: submitter, auditor, registry; the owner's auditor and registry; the auditor's submitter; three strangers; an administrator; three with no key in use.
        const string Readers = "200 200 200 200 200 200 404 404 404 404 401 401 401",
            Outsiders = " 404 404 404 404 401 401 401",
            Anyone = "200 200 200 200 200 200 200 200 200 200 401 401 401";
        (string Route, object? Body, string Statuses)[] routes =
        [
            ("/api/v1/rules", null, Anyone),
            ("/api/v1/submissions", null, Anyone),
            ("/api/v1/submissions", zip, "202 403 403 403 403 202 202 403 403 403 401 401 401"),
            .. "|/versions|/report|/bundle|/diff|/gate?standard=x|/decisions|/shares|/checks|/steps|/issuances"
                .Split('|')
                .Select(end => ($"/api/v1/submissions/{{id}}{end}", (object?)null, Readers)),
            (
                "/api/v1/submissions/{id}/decisions",
                Decision("gs.uncertainty-method", "accept"),
                "403 200 403 403 403 403 404 404 404 404 401 401 401"
            ),
            (
                "/api/v1/submissions/{id}/decisions",
                Decision("gs.depth", "waive"),
                "403 403 200 403 403 403 404 404 404 404 401 401 401"
            ),
            (
                "/api/v1/submissions/{id}/shares",
                new { organisation = "Audits" },
                "200 403 403 403 403 403 404 404 404 404 401 401 401"
            ),
            ("/api/v1/submissions/{id}/overlaps", null, "403 403 200 403 200 403" + Outsiders),
            (
                "/api/v1/submissions/{id}/sign-offs",
                new
                {
                    submissionSha256 = sha256,
                    standard = "gold-standard",
                    reason = "Read it",
                },
                "403 201 403 403 403 403" + Outsiders
            ),
            (
                "/api/v1/submissions/{id}/findings",
                new
                {
                    submissionSha256 = sha256,
                    standard = "gold-standard",
                    status = "review",
                    message = "Why?",
                },
                "403 201 403 403 403 403" + Outsiders
            ),
            (
                "/api/v1/submissions/{id}/messages",
                new { rule = "auditor.1", text = "Because." },
                "201 201 201 403 403 403" + Outsiders
            ),
            (
                "/api/v1/submissions/{id}/handovers",
                new { organisation = "Audits", reason = "Asked for" },
                "403 403 201 403 403 403" + Outsiders
            ),
            (
                "/api/v1/submissions/{id}/issuances",
                new { standard = "gold-standard", tCO2e = 1 },
                "403 403 409 403 403 403" + Outsiders
            ),
            (
                "/api/v1/submissions/{id}/issuances/{issuance}/cancellation",
                new { reason = "Wrong" },
                "403 403 404 403 403 403" + Outsiders
            ),
            ("/api/v1/submissions/{id}/versions", zip, "202 403 403 403 403 403 404 404 404 404 401 401 401"),
        ];
        foreach (var (route, body, statuses) in routes)
        {
            var answers = new List<Answer>();
            foreach (string? key in callers)
                answers.Add(await on.Service.Call(key, route.Replace("{id}", id), body));
            string.Join(' ', answers.Select(answer => answer.Status)).ShouldBe(statuses, route);
            answers
                .Where(answer => answer.Status >= 400)
                .ShouldAllBe(answer => answer.MediaType == "application/problem+json");
        }

        var documented = (await on.Service.Call(null, "/openapi/v1.json")).Json["paths"]!
            .AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(method => $"{method.Key} {path.Key}"));
        routes
            .Select(one => $"{(one.Body is null ? "get" : "post")} {one.Route.Split('?')[0]}")
            .Concat(["get /healthz", "get /.well-known/jwks.json"])
            .Distinct()
            .ShouldBe(documented, ignoreOrder: true);
        (await on.Service.Call(callers[7], "/api/v1/submissions")).Text.ShouldNotContain(id);
        on.Service.Log.ShouldNotContain("sck_");

        object Decision(string rule, string decision) =>
            new
            {
                submissionSha256 = sha256,
                rule,
                decision,
                reason = "Read it",
            };
    }

    [Fact]
    public async Task Each_operation_has_an_id_a_success_and_its_refusals()
    {
        var operations = (await on.Service.Call(null, "/openapi/v1.json")).Json["paths"]!
            .AsObject()
            .SelectMany(path => path.Value!.AsObject().Select(method => method.Value!))
            .ToList();

        operations.Select(operation => $"{operation["operationId"]}").Append("").ShouldBeUnique();
        foreach (
            var statuses in operations.Select(operation =>
                operation["responses"]!.AsObject().Select(answer => answer.Key).ToList()
            )
        )
        {
            statuses.ShouldContain("503");
            statuses.ShouldContain(status => status.StartsWith('2'));
        }
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/submissions.csv")]
    [InlineData("/drafts/x")]
    [InlineData("/administration")]
    [InlineData("/submissions/x")]
    [InlineData("/submissions/x/report")]
    [InlineData("/submissions/x/bundle")]
    [InlineData("/submissions/x/diff?from=1&to=2")]
    public async Task A_page_asks_for_a_sign_in(string path) =>
        (await on.Service.Call(null, path)).Status.ShouldBe(302);

    [Fact]
    public async Task A_form_without_its_token_is_refused()
    {
        using var form = new FormUrlEncodedContent([KeyValuePair.Create("key", on.Submitter)]);
        using HttpResponseMessage response = await on.Service.Client.PostAsync("/sign-in", form);
        ((int)response.StatusCode).ShouldBe(400);
        response.Headers.GetValues("Content-Security-Policy").Single().ShouldContain("default-src 'none'");
    }
}
