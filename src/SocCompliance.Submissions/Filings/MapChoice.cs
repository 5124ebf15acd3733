using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Rasters;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Maps;

namespace SocCompliance.Submissions.Filings;

/// <summary>Gives each round the map of its stock and of its standard deviation, by the files' names.</summary>
internal sealed partial class MapChoice(Bundle bundle, FilingWords words, GuessLog log)
{
    public static bool IsMap(BundleFile file) => file.Extension is ".tif" or ".tiff";

    public void Assign(RoundList rounds)
    {
        var named = new List<(string Path, string Key)>();
        foreach (string path in bundle.Files.Where(IsMap).Select(file => file.Path).Order(StringComparer.Ordinal))
        {
            if (KeyOf(path) is { } key)
                named.Add((path, key));
            else
                log.Say(
                    path,
                    "Its name does not say that it is a map of the carbon stock, or of its standard deviation."
                );
        }

        foreach (var ofRound in rounds.Sort(named, map => map.Path))
        {
            if (ofRound.Key is not { } round)
            {
                foreach (var (path, _) in ofRound)
                    log.LeaveOut(
                        path,
                        "It may be a map of the stock, and nothing shows for which round. Put the round's year in its name."
                    );
                continue;
            }

            // The prediction comes first, since a standard deviation is held to its grid.
            foreach (var maps in ofRound.GroupBy(map => map.Key, map => map.Path).OrderBy(maps => maps.Key == "sd"))
                Choose(round, maps.Key, [.. maps]);
        }
    }

    /// <summary>A tile's own name may be only numbers, and its folder then says what it is.</summary>
    private static string NameOf(string path) =>
        Path.GetFileNameWithoutExtension(path) is var name && Wordless().IsMatch(name)
            ? Path.ChangeExtension(path, null)
            : name;

    private string? KeyOf(string path)
    {
        string name = NameOf(path);
        return words.Show("otherMap", name) ? null
            : words.Show("sd", name) ? "sd"
            : words.Show("map", name) ? "prediction"
            : null;
    }

    private void Choose(GuessedRound round, string key, List<string> paths)
    {
        string what =
            $"{(key == "sd" ? "The map of the standard deviation" : "The map of the stock")} of round {round.Id}";
        string? refusal = (paths is [var only] ? only : TilePattern(paths)) is { } path
            ? Take(round, key, path)
            : $"{paths.Count} files may each be {what.ToLowerInvariant()}.";
        if (
            refusal is not null
            && paths.Count > 1
            && log.Guide.Ask($"Which is {what.ToLowerInvariant()}?", paths) is { } chosen
        )
        {
            paths
                .Where(other => other != chosen)
                .ToList()
                .ForEach(other => log.Say(other, $"Not used: {chosen} was chosen in its place."));
            (paths, refusal) = ([chosen], Take(round, key, chosen));
        }

        foreach (string file in paths)
        {
            if (refusal is null)
                log.Say(file, $"{what}.");
            else
                log.LeaveOut(file, refusal);
        }
    }

    /// <summary>Tiles differ only in their numbers or compass points. Null where no pattern matches just these files.</summary>
    private string? TilePattern(List<string> paths)
    {
        string[][] parts = [.. paths.Select(path => TileMark().Split(path))];
        if (
            Array.Exists(parts, own => own.Length != parts[0].Length)
            || paths.Exists(path => words.Show("copy", path) || Version().IsMatch(path))
        )
            return null;
        string pattern = string.Concat(
            parts[0].Select((part, at) => at % 2 == 0 || Array.TrueForAll(parts, own => own[at] == part) ? part : "*")
        );
        pattern = Regex.Replace(pattern, @"\*+", "*");
        return
            FilePattern.Match(bundle, pattern, "maps").Select(file => file.Path).ToHashSet().SetEquals(paths)
            && !AnyCoversAnother(paths)
            ? pattern
            : null;
    }

    /// <summary>Maps of several depths or runs are numbered too, but they show the same ground.</summary>
    private bool AnyCoversAnother(List<string> paths)
    {
        try
        {
            var grids = paths.ConvertAll(path =>
                new MapFile(bundle, new MapEntry("maps", path, 1, null, StockMaps.Quantity)).Grid
            );
            return grids.Exists(grid =>
                grids.Exists(other =>
                    other != grid
                    && grid.OffsetOf(other) is var (columns, rows)
                    && 2 * Math.Abs(columns) < Math.Min(grid.Width, other.Width)
                    && 2 * Math.Abs(rows) < Math.Min(grid.Height, other.Height)
                )
            );
        }
        catch (BundleException)
        {
            // Opening them as one map says what is wrong.
            return false;
        }
    }

    /// <summary>Null where the map opens; otherwise why it does not.</summary>
    private string? Take(GuessedRound round, string key, string path)
    {
        string? unit = HeaderMatcher.UnitIn(Path.GetFileNameWithoutExtension(path), SoilUnits.Stock);
        var maps = (JsonObject)(round.Maps?.DeepClone() ?? new JsonObject());
        maps[key] = unit is null ? path : new JsonObject { ["path"] = path, ["unit"] = SoilUnits.Stock.Spelling(unit) };
        try
        {
            _ = new RoundMaps(bundle, new JsonSection(JsonElement.Parse(maps.ToJsonString()), "maps"));
            round.Maps = maps;
            return null;
        }
        catch (BundleException error)
        {
            return error.Message;
        }
    }

    [GeneratedRegex(@"^(tile|map|[rcxy]|[0-9_ -])*$", RegexOptions.IgnoreCase)]
    private static partial Regex Wordless();

    [GeneratedRegex(@"([0-9]+|(?<=[_ -])(?:[ns][ew]|north|south|east|west)(?=[_ .-]))", RegexOptions.IgnoreCase)]
    private static partial Regex TileMark();

    [GeneratedRegex(@"(?<![a-z])(v|version|run|rev)[_ -]?[0-9]+[^/]*$", RegexOptions.IgnoreCase)]
    private static partial Regex Version();
}
