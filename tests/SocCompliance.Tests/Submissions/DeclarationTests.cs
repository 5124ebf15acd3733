using System.Text.Json;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class DeclarationTests
{
    [Theory]
    [InlineData("project.startDat", "\"2020-01-01\"", "Did you mean 'startDate'?")]
    [InlineData("project.startDate", "\"1 April 2020\"", "yyyy-mm-dd")]
    [InlineData("project.startDate", "\"2020-02-30\"", "yyyy-mm-dd")]
    [InlineData("project.wetland", "\"no\"", "true or false")]
    [InlineData("project.depthCm", "[30, 0]", "[0, 30]")]
    [InlineData("project.treeCanopyPercent", "1e999", "too large")]
    [InlineData("rounds.0.purpose", "\"check\"", "\"verification\"")]
    [InlineData("rounds", """[ { "id": "a" }, { "id": "a" } ]""", "used twice")]
    [InlineData("standards.gold-standard.gaol", "\"variance\"", "Did you mean 'goal'?")]
    [InlineData("standards", "{}", "at least 1")]
    [InlineData("formatVersion", "2", "newer soccheck")]
    [InlineData("files.samples", "\"absent.csv\"", "'absent.csv' is not in the bundle")]
    [InlineData("files.samples", "\"a/../../outside.csv\"", "leaves the bundle")]
    [InlineData("files.samples", "\"C:\\\\data\\\\samples.csv\"", "leaves the bundle")]
    [InlineData("files.samples", """{ "path": "s.csv", "shet": "a" }""", "Did you mean 'sheet'?")]
    [InlineData("evidence", """{ "gs.plots": "../report.md#plots" }""", "leaves the bundle")]
    public void A_wrong_declaration_is_refused_with_the_place_and_the_way_out(string path, string json, string words)
    {
        using var bundle = TestBundle.Bare().SetJson(path, json);
        string refusal = bundle.Refusal();
        refusal.ShouldStartWith("submission.json, ");
        refusal.ShouldContain(words);
    }

    [Theory]
    [InlineData("{\n \"formatVersion\": 1\n \"project\": {} }", "line 3")]
    [InlineData("{ \"formatVersion\": 1, \"formatVersion\": 1 }", "twice")]
    [InlineData("", "not valid JSON")]
    [InlineData("[]", "an object")]
    [InlineData("{ \"formatVersion\": 1, \"project\": { \"name\": \"\\ud800\" } }", "escape")]
    [InlineData(
        "{ \"formatVersion\": 1,\n \"standards\": { \"gold-standard\": {} },\n \"project\": {} }",
        "line 3, project: It lacks 'name'"
    )]
    public void Broken_JSON_is_refused(string text, string words)
    {
        using var bundle = TestBundle.Bare().Write("submission.json", text);
        bundle.Refusal().ShouldContain(words);
    }

    [Fact]
    public void A_null_is_a_key_left_out()
    {
        using var bundle = TestBundle
            .Bare()
            .SetJson("project", """{ "name": "Synthetic", "startDate": null, "wetland": null }""");
        bundle.Read().Declaration.Project.StartDate.ShouldBeNull();
    }

    [Fact]
    public void Every_key_of_the_schema_has_a_description()
    {
        using var schema = JsonDocument.Parse(Declaration.OpenSchema());
        Undescribed(schema.RootElement).ShouldBeEmpty();

        static IEnumerable<string> Undescribed(JsonElement node) =>
            node.ValueKind != JsonValueKind.Object
                ? []
                : node.EnumerateObject()
                    .SelectMany(entry =>
                        Undescribed(entry.Value)
                            .Concat(
                                entry.Name == "properties"
                                    ? entry
                                        .Value.EnumerateObject()
                                        .Where(key => !key.Value.TryGetProperty("description", out _))
                                        .Select(key => key.Name)
                                    : []
                            )
                    );
    }
}
