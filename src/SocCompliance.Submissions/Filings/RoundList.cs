using System.Globalization;
using System.Text.RegularExpressions;

namespace SocCompliance.Submissions.Filings;

/// <summary>The rounds of a filing, in order. It names them, and finds the round of a map or a table of field means.</summary>
internal sealed partial class RoundList(RoundFolders folders, FilingWords words)
{
    private readonly List<GuessedRound> _rounds = [];

    public IReadOnlyList<GuessedRound> All => _rounds;

    /// <summary>A baseline first, and then as a person sorts: Round 2 before Round 10.</summary>
    public (bool, string) OrderOf(string label) =>
        (
            !words.Show("firstRound", label),
            Number().Replace(label, number => number.Value.PadLeft(9, '0')).ToUpperInvariant()
        );

    /// <summary>It is named for its year or else its position, and takes -2, -3 and so on where that is taken.</summary>
    public GuessedRound Add(DateOnly? medianDay, string? label, string? folder)
    {
        string name = medianDay?.Year.ToString(CultureInfo.InvariantCulture)
            ?? FilingWords.YearIn(label ?? folder ?? "")
            ?? $"{_rounds.Count + 1}";
        string id = name;
        for (int count = 2; _rounds.Exists(round => round.Id == id); count++)
            id = $"{name}-{count}";
        return Add(new GuessedRound(id) { Label = label, Folder = folder });
    }

    public GuessedRound Add(GuessedRound round)
    {
        _rounds.Add(round);
        return round;
    }

    /// <summary>Sorts files into rounds. A round's folder with no samples is a round all the same. The key is null where nothing tells.</summary>
    public ILookup<GuessedRound?, T> Sort<T>(IEnumerable<T> files, Func<T, string> nameOf)
    {
        bool hasSamples = _rounds.Count > 0;
        return files
            .OrderBy(file => OrderOf(folders.RoundFolder(nameOf(file), 0) ?? FilingWords.YearIn(nameOf(file)) ?? ""))
            .ToLookup(file => RoundOf(nameOf(file), hasSamples));
    }

    private GuessedRound? RoundOf(string name, bool hasSamples)
    {
        if (!folders.AreOneRound && folders.LabelOf(name) is { } label)
            return _rounds.Find(round => round.Label == label);
        string? folder = folders.RoundFolder(name, 0);
        string? year = FilingWords.YearIn(name[(name.LastIndexOf('/') + 1)..]) ?? FilingWords.YearIn(name);
        if (
            folder is not null
            && _rounds.FindAll(round => round.Folder == folder) is [var inFolder]
            && (year is null || hasSamples)
        )
            return inFolder;
        if (year is not null && _rounds.FindAll(round => FilingWords.YearIn(round.Id) == year) is { Count: > 0 } ofYear)
            return ofYear is [var only] ? only : null;
        if (_rounds.FindAll(round => round.Id.Any(char.IsLetter) && Holds(name, round.Id)) is [var named])
            return named;

        // Samples with no dates give their round no year that a file's name could contradict.
        if (
            _rounds is [var single]
            && (single.Folder is null || folder is null)
            && (year is null || FilingWords.YearIn(single.Id) is null)
        )
            return single;
        bool isRoundOfItsOwn =
            !hasSamples
            || (folder is not null && _rounds.TrueForAll(round => round.Folder is not null && round.Folder != folder));
        return isRoundOfItsOwn ? Add(null, year, folder) : null;
    }

    private static bool Holds(string name, string id) =>
        Regex.IsMatch(name, $@"(?<![\p{{L}}0-9]){Regex.Escape(id)}(?![\p{{L}}0-9])", RegexOptions.IgnoreCase);

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();
}
