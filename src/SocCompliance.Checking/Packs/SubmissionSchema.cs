using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Formats.Json;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Packs;

/// <summary>The schema of <c>submission.json</c>: the shared part, with each pack's section in its place.</summary>
internal static class SubmissionSchema
{
    private const string Keys = "properties";
    private const string Dialect = "https://json-schema.org/draft/2020-12/schema";

    /// <summary>For editors. A standard's section may fit any of its versions.</summary>
    public static string Text(Catalogue catalogue)
    {
        using Stream shared = Declaration.OpenSchema();
        JsonNode whole = JsonNode.Parse(shared)!;
        JsonNode standards = whole[Keys]!["standards"]!;
        standards["additionalProperties"] = false;
        standards[Keys] = new JsonObject(
            catalogue.Standards.Select(standard => KeyValuePair.Create(standard.Id, (JsonNode?)AnyVersion(standard)))
        );
        var options = new JsonSerializerOptions
        {
            WriteIndented = true,
            NewLine = "\n",
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        return whole.ToJsonString(options) + "\n";
    }

    /// <summary>Holds each of these packs' sections to its own schema, and refuses a standard that is not known.</summary>
    public static SchemaCheck OfSections(IEnumerable<string> knownIds, IEnumerable<Pack> packs)
    {
        var sections = new JsonObject(knownIds.Select(id => KeyValuePair.Create(id, (JsonNode?)true)));
        foreach (Pack pack in packs)
            sections[pack.Id] = SectionOf(pack, new JsonObject());
        var standards = new JsonObject { ["additionalProperties"] = false, [Keys] = sections };
        var whole = new JsonObject
        {
            ["$schema"] = Dialect,
            [Keys] = new JsonObject { ["standards"] = standards },
        };
        return new SchemaCheck(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(whole.ToJsonString())));
    }

    private static JsonNode AnyVersion(Standard standard)
    {
        JsonNode[] sections =
        [
            .. standard.Versions.Select(pack =>
                SectionOf(
                    pack,
                    new JsonObject
                    {
                        ["description"] = $"The standard's version. {standard.Default.Version} if left out.",
                        ["enum"] = new JsonArray(pack.Version),
                    }
                )
            ),
        ];
        return sections is [var only] ? only : new JsonObject { ["anyOf"] = new JsonArray(sections) };
    }

    private static JsonNode SectionOf(Pack pack, JsonObject version)
    {
        JsonNode section = JsonNode.Parse(pack.Schema.Json.Element.GetRawText())!;
        section[Keys]!.AsObject().Insert(0, PackSchema.VersionKey, version);
        return section;
    }
}
