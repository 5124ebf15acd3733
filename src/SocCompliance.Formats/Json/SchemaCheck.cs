using System.Globalization;
using System.Text.Json;
using Json.Schema;
using SocCompliance.Metrics;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Json;

/// <summary>Holds a JSON file to a schema, and words what is wrong for the person who wrote the file.</summary>
internal sealed class SchemaCheck
{
    private const int MostProblems = 10;
    private const double LargestNumber = 1e20;
    private const string TrialSchema = """{ "type": "object", "properties": { "day": { "format": "date" } } }""";
    private const string TrialValue = """{ "day": "2020-01-01" }""";

    private readonly JsonElement _source;
    private readonly Lazy<JsonSchema> _schema;

    public SchemaCheck(Stream schema)
    {
        using (schema)
            _source = JsonDocument.Parse(schema).RootElement;
        _schema = new Lazy<JsonSchema>(() => Build(_source));
    }

    public JsonElement Source => _source;

    /// <summary>Starts the validator on a spare core, since its first use takes far longer than any other.</summary>
    public static void Prepare() =>
        Cores.Ahead(() => Evaluate(Build(JsonElement.Parse(TrialSchema)), JsonElement.Parse(TrialValue)).IsValid);

    /// <summary>For a part of a schema, which does not name its dialect.</summary>
    public static bool Fits(JsonElement value, JsonElement part)
    {
        var options = new BuildOptions { SchemaRegistry = new SchemaRegistry(), Dialect = Dialect.Draft202012 };
        return Evaluate(JsonSchema.Build(part, options), value).IsValid;
    }

    /// <summary>A key whose value is null counts as left out.</summary>
    /// <exception cref="BundleException">The file breaks the schema; the message has a line for each problem.</exception>
    public void Enforce(JsonFile file)
    {
        CheckValues(file, file.Root, []);
        Validate(file);
    }

    /// <summary>The values that a key such as <c>rounds[].purpose</c> may take; none where it is free or unknown.</summary>
    public string[] ChoicesOf(string key)
    {
        JsonElement at = _source;
        foreach (string step in key.Replace("[]", ".[]", StringComparison.Ordinal).Split('.'))
        {
            var rule = new JsonSection(at, "");
            rule = step == "[]" ? rule["items"] : rule["properties"][step];
            at = rule.Text("$ref") is { } pointer ? Follow(_source, Steps(pointer)) : rule.Element;
        }

        return new JsonSection(at, "")["enum"] is { Exists: true } choices ? Texts(choices.Element) : [];
    }

    private static JsonSchema Build(JsonElement source) =>
        JsonSchema.Build(source, new BuildOptions { SchemaRegistry = new SchemaRegistry() });

    private static EvaluationResults Evaluate(JsonSchema schema, JsonElement value) =>
        schema.Evaluate(
            value,
            new EvaluationOptions { OutputFormat = OutputFormat.List, RequireFormatValidation = true }
        );

    private void Validate(JsonFile file)
    {
        EvaluationResults results = Evaluate(_schema.Value, file.Root);
        if (results.IsValid)
            return;
        var problems = (
            from result in results.Details?.Prepend(results) ?? [results]
            let steps = Steps(result.InstanceLocation.ToString())
            from keyword in result.Errors?.Keys.AsEnumerable() ?? []
            let problem = Describe(keyword, result, file.Root, steps)
            where problem is not null
            let line = file.LineOf(steps)
            orderby line
            select Place(file, line, steps) + problem
        )
            .Distinct()
            .ToList();
        if (problems.Count > 0)
            throw new BundleException(
                string.Join('\n', problems.Take(MostProblems))
                    + (problems.Count > MostProblems ? $"\n… and {problems.Count - MostProblems} more." : "")
            );
    }

    private static string Place(JsonFile file, int line, string[] steps) =>
        $"{file.Path}, line {line}{(steps.Length == 0 ? "" : ", ")}{string.Concat(steps.Select((step, i) => step.All(char.IsAsciiDigit) ? $"[{step}]" : i == 0 ? step : "." + step))}: ";

    /// <summary>Refuses what is valid JSON and still cannot be held in a double or a string.</summary>
    private static void CheckValues(JsonFile file, JsonElement value, string[] steps)
    {
        try
        {
            if (value.ValueKind == JsonValueKind.Number && !(Math.Abs(value.GetDouble()) <= LargestNumber))
                throw new BundleException(
                    Place(file, file.LineOf(steps), steps) + "This number is too large to be meant. Correct it."
                );
            if (value.ValueKind == JsonValueKind.String)
                value.GetString();
            if (value.ValueKind == JsonValueKind.Object)
                value
                    .EnumerateObject()
                    .ToList()
                    .ForEach(entry => CheckValues(file, entry.Value, [.. steps, entry.Name]));
            for (int i = 0; value.ValueKind == JsonValueKind.Array && i < value.GetArrayLength(); i++)
                CheckValues(file, value[i], [.. steps, $"{i}"]);
        }
        catch (InvalidOperationException)
        {
            throw file.BrokenEscape();
        }
    }

    private static string[] Steps(string pointer) =>
        [
            .. pointer
                .Split('/')
                .Skip(1)
                .Select(step =>
                    step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal)
                ),
        ];

    private static JsonElement Follow(JsonElement from, IEnumerable<string> steps) =>
        steps.Aggregate(from, (at, step) => at.ValueKind == JsonValueKind.Array
                ? at[int.Parse(step, CultureInfo.InvariantCulture)]
            : at.TryGetProperty(step, out var next) ? next
            : default);

    private static string[] Texts(JsonElement values) =>
        values.ValueKind == JsonValueKind.Array
            ? [.. values.EnumerateArray().Select(value => value.ToString())]
            : [values.ToString()];

    private static string TypeInWords(string type) =>
        type switch
        {
            "string" => "text in quotes",
            "number" => "a number with no quotes",
            "integer" => "a whole number with no quotes",
            "boolean" => "true or false, with no quotes",
            "array" => "a list in [ ]",
            "object" => "an object in { }",
            _ => type,
        };

    /// <summary>The part of the schema that an evaluation path leads to, through any references.</summary>
    private JsonElement Rule(IEnumerable<string> path) => path.Aggregate(_source, (at, step) => step == "$ref"
                ? Follow(_source, Steps(at.GetProperty(step).GetString()!))
            : at.ValueKind == JsonValueKind.Object && at.TryGetProperty(step, out var next) ? next
            : at);

    /// <summary>Null for a keyword that only sums up problems further down.</summary>
    private string? Describe(string keyword, EvaluationResults result, JsonElement root, string[] steps)
    {
        string[] path = Steps(result.EvaluationPath.ToString());
        if (keyword == "" && Array.LastIndexOf(path, "additionalProperties") is >= 0 and var at)
        {
            string[] known =
            [
                .. Rule(path[..at]).GetProperty("properties").EnumerateObject().Select(entry => entry.Name),
            ];
            string nearest = Names.Suggest(steps[^1], known),
                all = known.Length <= 6 && nearest.EndsWith('?') ? $" Known: {string.Join(", ", known)}." : "";
            return $"'{steps[^1]}' is not a known key.{nearest}{all}";
        }

        JsonElement value = Follow(root, steps),
            rule = Rule([.. path, keyword]);
        if (
            value.ValueKind == JsonValueKind.Null
            && steps.Length > 0
            && Follow(root, steps[..^1]).ValueKind == JsonValueKind.Object
        )
            return null;
        string shown = value.ValueKind == JsonValueKind.Undefined ? "This" : BundleException.Quote(value.ToString());
        return keyword switch
        {
            "type" => $"It must be {string.Join(", or ", Texts(rule).Select(TypeInWords))}.",
            "required" =>
                $"It lacks {string.Join(" and ", Texts(rule).Where(key => !value.TryGetProperty(key, out _)).Select(key => $"'{key}'"))}. Add it.",
            "enum" =>
                $"{shown} is not allowed here. Use one of: {string.Join(", ", rule.EnumerateArray().Select(choice => choice.GetRawText()))}.",
            "const" => $"This soccheck reads only {rule}, not {shown}. Correct it, or install a newer soccheck.",
            "format" => $"{shown} is not a date. Write it as yyyy-mm-dd.",
            "minimum" => $"It must be at least {rule}.",
            "maximum" => $"It must be at most {rule}.",
            "exclusiveMinimum" => $"It must be above {rule}.",
            "exclusiveMaximum" => $"It must be below {rule}.",
            "minItems" or "minProperties" =>
                $"It must have at least {Figures.Count(rule.GetDouble(), "entry", "entries")}.",
            "maxItems" => $"It must have at most {rule} entries.",
            "minLength" => "It must not be empty.",
            "pattern" => $"It must match the pattern {rule}.",
            _ => null,
        };
    }
}
