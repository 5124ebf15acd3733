using SocCompliance.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Packs;

public class DeclaredKeyTests
{
    private const string Keys = """
        {
          "limit": { "type": "number", "description": "The limit. It is yours to choose." },
          "signed": { "type": "string", "format": "date" },
          "tier": { "enum": [1, 2], "default": 1 },
          "lab": { "properties": { "accredited": { "type": "boolean" } } },
          "span": { "type": "array", "items": { "type": "number" }, "x-input": ["From", "To"] },
          "crops": { "type": "array", "items": { "type": "string" } },
          "herds": { "type": "array", "items": { "properties": { "name": { "type": "string" }, "head": { "type": "integer" } } } }
        }
        """;

    [Theory]
    [InlineData("Limit == 3", """{ "limit": 3 }""", Status.Pass)]
    [InlineData("Limit == 3", """{ "limit": null }""", Status.Missing)]
    [InlineData("Days(Signed, AddYears(Signed, 1)) == 366", """{ "signed": "2020-01-01" }""", Status.Pass)]
    [InlineData("Tier == 1", "{}", Status.Pass)]
    [InlineData("Tier == 1", """{ "tier": 2 }""", Status.Fail)]
    [InlineData("HasLab && LabAccredited", """{ "lab": { "accredited": true } }""", Status.Pass)]
    [InlineData("HasLab", "{}", Status.Fail)]
    [InlineData("To - From == 5", """{ "span": [2, 7] }""", Status.Pass)]
    [InlineData("To - From == 5", """{ "span": [2] }""", Status.Missing)]
    [InlineData("Has(Crops, \"oats\")", """{ "crops": ["Oats"] }""", Status.Pass)]
    internal void A_key_is_an_input(string require, string section, Status expected)
    {
        using var pack = new TestPack(require: require).WithKeys(Keys);
        pack.Bundle.SetJson("standards.acme", section);
        pack.Check().ShouldHave("acme.rule", expected);
    }

    [Fact]
    public void An_absent_key_is_named_by_its_description()
    {
        using var pack = new TestPack(require: "Limit > 0").WithKeys(Keys);
        pack.Check().Finding("acme.rule").Message.ShouldBe("Needs the limit (standards.acme.limit).");
    }

    [Fact]
    public void A_list_of_objects_gives_rows()
    {
        using var pack = new TestPack()
            .WithKeys(Keys)
            .Write(
                "1.0/1.yaml",
                "- { id: acme.rule, title: T, clause: '1', kind: shall, for: Project, each: Herds, require: Head < 50 }"
            );
        pack.Check().ShouldHave("acme.rule", Status.Missing);

        pack.Bundle.SetJson(
            "standards.acme.herds",
            """[{ "name": "ewes", "head": 80 }, { "name": "cows", "head": 8 }]"""
        );
        pack.Check().ShouldHave("acme.rule", Status.Fail).Locations.Single().Id.ShouldBe("ewes");
    }

    [Fact]
    public void A_misspelt_key_is_refused_at_any_depth()
    {
        using var pack = new TestPack().WithKeys(Keys);
        pack.Bundle.Set("standards.acme.lab.acredited", true);
        Should.Throw<BundleException>(() => pack.Check()).Message.ShouldContain("Did you mean 'accredited'?");
    }

    [Fact]
    public void A_declaration_cannot_stand_in_for_a_measured_figure()
    {
        using var pack = new TestPack().WithKeys("""{ "rmse": { "type": "number" } }""");
        pack.Mistake().ShouldContain("x-input");
    }

    [Theory]
    [InlineData("""{ "a": { "type": "float" } }""")]
    [InlineData("""{ "a": { "$ref": "other.json" } }""")]
    [InlineData("""{ "a": { "type": "number", "minimum": "none" } }""")]
    [InlineData("""{ "a b": { "type": "number" } }""")]
    [InlineData("""{ "a": { "type": "string", "pattern": "(" } }""")]
    [InlineData("""{ "a": { "description": "It has no type." } }""")]
    public void A_schema_that_cannot_be_used_is_refused(string keys)
    {
        using var pack = new TestPack().WithKeys(keys);
        Command run = Command.Run("rules", "test", pack.Folder);

        run.Error.ShouldContain("schema.json");
        run.Error.ShouldNotContain("fault in soccheck");
    }
}
