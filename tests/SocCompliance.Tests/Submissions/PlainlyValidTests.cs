using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using SocCompliance.Formats.Json;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class PlainlyValidTests
{
    private static readonly string[] Strays = ["null", "-1", "0", "1.5", "101", "true", "\"\"", "\"x\"", "\"2020-02-30\"", "\"2020-02-03\"", "[]", "[1]", "[1,2,3]", "[\"x\"]", "{}", "{\"x\":1}"];

    [Theory]
    [MemberData(nameof(Repository.Standards), MemberType = typeof(Repository))]
    public void It_passes_a_sound_file_and_nothing_that_the_validator_refuses(string standard)
    {
        JsonElement schema = JsonDocument.Parse(Declaration.OpenSchema()).RootElement;
        var (quick, validator, random) = (new PlainlyValid(schema), JsonSchema.Build(schema, new BuildOptions { SchemaRegistry = new SchemaRegistry() }), new Random(9));
        string sound = File.ReadAllText(Repository.Fixture($"{standard}/sound/submission.json"));
        quick.Is(JsonElement.Parse(sound)).ShouldBeTrue();
        for (int round = 0; round < 600; round++)
        {
            JsonNode root = JsonNode.Parse(sound)!, victim = random.GetItems([.. Beneath(root)], 1)[0];
            if (round % 8 == 0 && victim.Parent is JsonObject owner)
                owner.Remove(victim.GetPropertyName());
            else
                victim.ReplaceWith(JsonNode.Parse(random.GetItems(Strays, 1)[0]));
            var changed = JsonElement.Parse(root.ToJsonString());
            (quick.Is(changed) && !validator.Evaluate(changed, new EvaluationOptions { RequireFormatValidation = true }).IsValid).ShouldBeFalse(changed.ToString());
        }
    }

    private static IEnumerable<JsonNode> Beneath(JsonNode node) =>
        (node switch { JsonObject keys => keys.Select(key => key.Value), JsonArray items => items, _ => [] }).OfType<JsonNode>().SelectMany(child => Beneath(child).Append(child));
}
