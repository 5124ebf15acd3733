using System.Text.Json.Nodes;

namespace SocCompliance.Service.Drafts;

/// <summary>Writes what a person picked from a draft's lists into its declaration.</summary>
internal static class Corrections
{
    /// <summary>What a file that is not used can be taken for. A value is a key, then for a round's file a colon and the round.</summary>
    public static IEnumerable<Choice> Uses(JsonObject declaration) =>
        [
            new("samples", "Samples"),
            new("parcels", "Fields' boundaries"),
            new("exclusions", "Land that is left out"),
            new("observations", "Measured practice effects"),
            .. from round in DeclaredTables.Rounds(declaration)
            from use in new Choice[]
            {
                new(DeclaredTables.FieldMeans, "Field means"),
                new("prediction", "Map of the stock"),
                new("sd", "Map of the standard deviation"),
                new("report", "Report"),
            }
            select new Choice($"{use.Value}:{round["id"]}", $"{use.Label} of round {round["id"]}"),
        ];

    public static void Use(JsonObject declaration, string path, string use)
    {
        if (!Uses(declaration).Any(choice => choice.Value == use))
            throw new RequestException(400, "Pick what the file is from the list.");
        string[] parts = use.Split(':', 2);
        JsonObject owner = parts is [_, var id]
            ? DeclaredTables.Rounds(declaration).First(round => $"{round["id"]}" == id)
            : declaration.Section("files");
        if (parts[0] is "samples" or "observations" or DeclaredTables.FieldMeans)
            owner.List(parts[0]).Add(new JsonObject { ["path"] = path });
        else
            (parts[0] is "prediction" or "sd" ? owner.Section("maps") : owner)[parts[0]] = path;
    }

    /// <summary>Every entry of the file is changed, since each reads the same columns.</summary>
    public static void Correct(JsonObject declaration, DraftPreview preview, IFormCollection form)
    {
        TablePreview table = preview.Tables.FirstOrDefault(each =>
            each.Name == new TableName(form["kind"].ToString(), form["path"].ToString(), form["sheet"].FirstOrDefault())
        ) ?? throw new RequestException(409, "The draft no longer has that table. Go back, and reload the page.");
        DropSettledDoubts(declaration, table, form);
        foreach (
            JsonObject entry in DeclaredTables
                .In(declaration)
                .Where(each => each.Name == table.Name)
                .Select(each => each.Entry)
        )
        {
            if (form.ContainsKey("remove"))
            {
                entry.Detach();
                continue;
            }

            SetColumns(entry, table, form);
            if (table.Round is not null && form["round"].FirstOrDefault() is { } round && round != table.Round)
                entry.Section("set")["round"] = round;
            List<(string Other, string Own)> on =
            [
                .. table.On.Select(
                    (pair, at) =>
                        (
                            form[$"other{at}"].FirstOrDefault() ?? pair.Key,
                            form[$"own{at}"].FirstOrDefault() ?? pair.Value
                        )
                ),
            ];
            if (entry.ContainsKey("on") && !on.SequenceEqual(table.On.Select(pair => (pair.Key, pair.Value))))
                entry["on"] = new JsonObject(
                    on.DistinctBy(pair => pair.Other)
                        .Select(pair => KeyValuePair.Create(pair.Other, (JsonNode?)pair.Own))
                );
            foreach (
                var (_, empty) in entry
                    .Where(pair => pair.Value is JsonObject { Count: 0 } or JsonArray { Count: 0 })
                    .ToList()
            )
                empty!.Detach();
        }
    }

    /// <summary>Those of a table that is left out, and those that name a column which has now been picked.</summary>
    private static void DropSettledDoubts(JsonObject declaration, TablePreview table, IFormCollection form)
    {
        var picked = table
            .Headers.Select(
                (shown, at) =>
                    form[$"column{at}"].FirstOrDefault() is { Length: > 0 } column && column != shown.Column
                        ? column
                        : null
            )
            .OfType<string>()
            .ToList();
        foreach (JsonObject doubt in Doubts(declaration).Where(doubt => $"{doubt["file"]}" == table.Name.Path))
        {
            if (
                form.ContainsKey("remove")
                || picked.Exists(column =>
                    $"{doubt["doubt"]}".Contains($"Left out: {column}.", StringComparison.Ordinal)
                )
            )
                doubt.Detach();
        }
    }

    public static List<JsonObject> Doubts(JsonObject declaration) =>
        [.. ((declaration["guesses"] as JsonObject)?["doubts"] as JsonArray ?? []).OfType<JsonObject>()];

    public static void Settle(JsonObject declaration, IFormCollection form) =>
        Doubts(declaration)
            .Find(doubt => $"{doubt["file"]}" == form["file"] && $"{doubt["doubt"]}" == form["doubt"])
            ?.Detach();

    public static void NameEvidence(JsonObject declaration, DraftPreview preview, IFormCollection form)
    {
        foreach (EvidenceNeed need in preview.Evidence.Where(need => form.ContainsKey(need.Key)))
        {
            if (form[need.Key].ToString() is { Length: > 0 } page)
                declaration.Section("evidence")[need.Key] = page;
            else
                (declaration["evidence"] as JsonObject)?.Remove(need.Key);
        }
    }

    private static void SetColumns(JsonObject entry, TablePreview table, IFormCollection form)
    {
        var picks = table
            .Headers.Select(
                (shown, at) =>
                    (
                        Shown: shown,
                        Column: form[$"column{at}"].FirstOrDefault() ?? shown.Column,
                        Unit: form[$"unit{at}"].FirstOrDefault() ?? shown.Unit
                    )
            )
            .ToList();
        var changed = picks.FindAll(pick => pick.Column != pick.Shown.Column);
        if (
            changed.Find(pick => pick.Column != "" && picks.Count(other => other.Column == pick.Column) > 1).Column is
            { } twice
        )
            throw new RequestException(
                400,
                $"Two columns are taken for \"{ColumnNames.Of(twice)}\". Go back, and set one of them to \"Not used\"."
            );
        foreach (var pick in changed)
        {
            entry.Section("columns").Remove(pick.Shown.Column);
            entry.Section("units").Remove(pick.Shown.Column);
            entry.List("ignore").RemoveAll(header => $"{header}" == pick.Shown.Header);
        }

        foreach (var pick in changed)
        {
            if (pick.Column == "")
                entry.List("ignore").Add(pick.Shown.Header);
            else
                entry.Section("columns")[pick.Column] = pick.Shown.Header;
            entry.Section("set").Remove(pick.Column);
        }

        foreach (var pick in picks.Except(changed).Where(pick => pick.Unit != pick.Shown.Unit))
            entry.Section("units")[pick.Column] = pick.Unit;
    }
}
