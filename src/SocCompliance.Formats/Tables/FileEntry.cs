using System.Text.Json;
using System.Text.Json.Nodes;
using SocCompliance.Formats.Json;
using Lists = System.Collections.Generic.IReadOnlyDictionary<string, System.Collections.Generic.IReadOnlyList<string>>;
using Texts = System.Collections.Generic.IReadOnlyDictionary<string, string>;

namespace SocCompliance.Formats.Tables;

/// <summary>A table or vector file that the submission names, with what it says about how to read it.</summary>
internal sealed record FileEntry(string Key, string Path)
{
    /// <summary>The keys that say how to read any file.</summary>
    private static readonly string[] KeysOfFiles =
    [
        "path",
        "sheet",
        "layer",
        "headerRow",
        "crs",
        "dateFormat",
        "decimalMark",
        "encoding",
        "columns",
        "units",
        "idPrefix",
        "ignore",
        "values",
        "blank",
        "belowDetection",
    ];

    /// <summary>The keys that drop, add or merge rows, which a file of polygons may not have.</summary>
    private static readonly string[] KeysOfTables = ["set", "skip", "join", "on", "prefer", "partial"];

    private FileEntry(JsonSection json)
        : this(
            json.Key,
            json.AsText
                ?? json.Text("path")
                ?? throw json.Refuse("The path is empty. Name a file in the bundle, or take the entry out.")
        )
    {
        (Crs, Sheet, Layer) = (json.Text("crs"), json.Text("sheet"), json.Text("layer"));
        (DateFormat, Encoding) = (json.Text("dateFormat"), json.Text("encoding"));
        DecimalMark = json.Text("decimalMark")?[0];
        HeaderRow = (int?)json.Number("headerRow");
        Columns = json["columns"].Entries.Where(entry => entry.Value.AsItems is null).ToDictionary(NameOf, TextOf);
        Compounds = json["columns"].Entries.Where(entry => entry.Value.AsItems is [_, ..]).ToDictionary(NameOf, ListOf);
        IdPrefix = json.Text("idPrefix");
        Ignored = json.Texts("ignore") ?? [];
        Units = json["units"].Entries.ToDictionary(NameOf, TextOf);
        Set = json["set"].Entries.ToDictionary(NameOf, TextOf);
        Values = json["values"]
            .Entries.ToDictionary(NameOf, Texts (words) => words.Value.Entries.ToDictionary(NameOf, TextOf));
        Blank = ListOf(("blank", json["blank"]));
        Skip = json["skip"].Entries.ToDictionary(NameOf, ListOf);
        BelowDetection = json.Text("belowDetection");
        Options = json
            .Entries.Where(entry => !KeysOfFiles.Contains(entry.Name) && !KeysOfTables.Contains(entry.Name))
            .ToDictionary(NameOf, entry => entry.Value.Element.GetRawText());
        Joins = [.. json.Items("join").Select(AllOf)];
        On = json["on"].Entries.ToDictionary(NameOf, TextOf);
        IsPreferred = json.Flag("prefer") == true;
        IsPartial = json.Flag("partial") == true;
    }

    public string? Crs { get; init; }

    public string? Sheet { get; init; }

    public string? Layer { get; init; }

    public string? DateFormat { get; init; }

    public char? DecimalMark { get; init; }

    public string? Encoding { get; init; }

    /// <summary>As a spreadsheet counts. Without it, the header is searched for.</summary>
    public int? HeaderRow { get; init; }

    /// <summary>The user's header for each of our column names.</summary>
    public Texts Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>The headers of each column whose label is made of several.</summary>
    public Lists Compounds { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>Stands before each id, where ids start again in each file.</summary>
    public string? IdPrefix { get; init; }

    public Texts Units { get; init; } = new Dictionary<string, string>();

    /// <summary>Headers that are left unread.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>The value for each column's empty cells.</summary>
    public Texts Set { get; init; } = new Dictionary<string, string>();

    /// <summary>For each column, our word for each of the file's.</summary>
    public IReadOnlyDictionary<string, Texts> Values { get; init; } = new Dictionary<string, Texts>();

    /// <summary>Further marks for no value.</summary>
    public IReadOnlyList<string> Blank { get; init; } = [];

    /// <summary>By the file's header, the values that mark a row as no data.</summary>
    public Lists Skip { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>half, zero or limit.</summary>
    public string? BelowDetection { get; init; }

    /// <summary>The keys that only one kind of table gives a meaning to, each with its value as JSON.</summary>
    public Texts Options { get; init; } = new Dictionary<string, string>();

    /// <summary>The joined tables, each as the entries whose rows make it up.</summary>
    public IReadOnlyList<IReadOnlyList<FileEntry>> Joins { get; init; } = [];

    /// <summary>In a join: this file's header for each header of the table that it is joined to.</summary>
    public Texts On { get; init; } = new Dictionary<string, string>();

    /// <summary>In a join: whether this file's value counts where the two disagree.</summary>
    public bool IsPreferred { get; init; }

    /// <summary>In a join: whether it is meant to hold only some of the other table's rows.</summary>
    public bool IsPartial { get; init; }

    /// <summary>This entry, and every entry that is joined to it.</summary>
    public IEnumerable<FileEntry> WithJoins =>
        Joins.SelectMany(parts => parts).SelectMany(part => part.WithJoins).Prepend(this);

    /// <summary>One entry, or a list of them.</summary>
    public static IReadOnlyList<FileEntry> AllOf(JsonSection json) =>
        json.AsItems switch
        {
            null => [new FileEntry(json)],
            [] => throw json.Refuse("The list is empty. Name a file, or take the key out."),
            var items => [.. items.SelectMany(AllOf)],
        };

    /// <summary>The entry of a file that is read alone and whole.</summary>
    public static FileEntry OneOf(JsonSection json)
    {
        if (json.AsItems is not null)
            throw json.Refuse("It takes one file, not a list. Merge the files.");
        if (json.Entries.Select(entry => entry.Name).FirstOrDefault(key => !KeysOfFiles.Contains(key)) is { } misplaced)
            throw json[misplaced].Refuse("A file of polygons is read whole. Take this key out.");
        return new FileEntry(json);
    }

    public static JsonNode ToJson(IReadOnlyList<FileEntry> entries) =>
        entries is [var only] ? only.ToJson() : new JsonArray([.. entries.Select(entry => entry.ToJson())]);

    /// <summary>The entry as <c>submission.json</c> holds it.</summary>
    public JsonObject ToJson() =>
        JsonNodes.Present([
            ("path", Path),
            ("sheet", Sheet),
            ("layer", Layer),
            ("headerRow", HeaderRow),
            ("on", Map(Pairs(On))),
            ("prefer", Flag(IsPreferred)),
            ("partial", Flag(IsPartial)),
            ("crs", Crs),
            ("dateFormat", DateFormat),
            ("decimalMark", DecimalMark?.ToString()),
            ("encoding", Encoding),
            ("columns", Map(Pairs(Columns).Concat(Pairs(Compounds)))),
            ("units", Map(Pairs(Units))),
            ("idPrefix", IdPrefix),
            ("ignore", List(Ignored)),
            ("set", Map(Pairs(Set))),
            ("values", Map(Values.Select(words => (words.Key, (JsonNode?)Map(Pairs(words.Value)))))),
            ("blank", List(Blank)),
            ("skip", Map(Pairs(Skip))),
            ("belowDetection", BelowDetection),
            .. Options.Select(option => (option.Key, JsonNode.Parse(option.Value))),
            ("join", JsonNodes.List(Joins.Select(ToJson))),
        ]);

    /// <summary>Tells the user where a key goes, as the way out of an ambiguity.</summary>
    public string HowToSet(string key, string example) =>
        ToJson().Count > 1
            ? $"In submission.json, add to {Key}: \"{key}\": {example}."
            : $"In submission.json, make {Key} an object and set \"{key}\": "
                + $"{{ \"path\": \"{Path}\", \"{key}\": {example} }}.";

    private static string NameOf((string Name, JsonSection Value) entry) => entry.Name;

    /// <summary>A number or a flag stands for the text that a cell would hold.</summary>
    private static string TextOf((string Name, JsonSection Value) entry) =>
        entry.Value.Element.ValueKind == JsonValueKind.String
            ? entry.Value.AsText ?? ""
            : entry.Value.Element.GetRawText();

    private static IReadOnlyList<string> ListOf((string Name, JsonSection Value) entry) =>
        [.. (entry.Value.AsItems ?? []).Select(item => TextOf((entry.Name, item)))];

    private static JsonNode? Flag(bool isSet) => isSet ? true : null;

    private static JsonArray? List(IEnumerable<string> texts) => JsonNodes.List(texts.Select(text => (JsonNode)text));

    private static IEnumerable<(string, JsonNode?)> Pairs(Texts texts) =>
        texts.Select(pair => (pair.Key, (JsonNode?)pair.Value));

    private static IEnumerable<(string, JsonNode?)> Pairs(Lists lists) =>
        lists.Select(pair => (pair.Key, (JsonNode?)List(pair.Value)));

    private static JsonObject? Map(IEnumerable<(string, JsonNode?)> pairs) =>
        JsonNodes.Present(pairs) is { Count: > 0 } map ? map : null;
}
