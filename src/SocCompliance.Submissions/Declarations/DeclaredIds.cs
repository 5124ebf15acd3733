using System.Text.RegularExpressions;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Declarations;

/// <summary>The ids that tables may name.</summary>
internal sealed class DeclaredIds(IReadOnlyList<Round> rounds, IEnumerable<string> units, IEnumerable<string> strata)
{
    public DeclaredIds(Declaration declaration)
        : this(
            declaration.Rounds,
            declaration.Units.Select(unit => unit.Id),
            declaration.Strata.Select(stratum => stratum.Id)
        ) { }

    /// <summary>For a table that is read outside a bundle.</summary>
    public static DeclaredIds None { get; } = new([], [], []);

    public IdSet Rounds { get; } = new(rounds.Select(round => round.Id));

    public IdSet Units { get; } = new(units);

    public IdSet Strata { get; } = new(strata);

    /// <summary>The round whose sampling period holds the day, if exactly one does.</summary>
    public string? RoundOn(DateOnly day) =>
        rounds.Where(round => round.SamplingPeriod is var (first, last) && first <= day && day <= last).ToList()
            is [var only]
            ? only.Id
            : null;
}

/// <summary>The declared ids of one kind.</summary>
internal sealed partial class IdSet
{
    private readonly HashSet<string> _exact;
    private readonly ILookup<string, string> _loose;

    public IdSet(IEnumerable<string> ids)
    {
        _exact = [.. ids];
        _loose = _exact.ToLookup(Loose, StringComparer.OrdinalIgnoreCase);
        Only = _exact.Count == 1 ? _exact.Single() : null;
    }

    /// <summary>The id, where exactly one is declared.</summary>
    public string? Only { get; }

    public bool Contains(string? id) => id is not null && _exact.Contains(id);

    /// <summary>The declared spelling, where only one fits but for letter case or the zeros and thousands marks that spreadsheets add and drop; else the name as given.</summary>
    public string? Resolve(string? name) =>
        name is null || _exact.Contains(name) ? name
        : _loose[Loose(name)].ToList() is [var only] ? only
        : name;

    private static string Loose(string id) =>
        Cells.WithoutZeroDecimals(GroupedYear().Replace(id, "$1$2")).ToString() is var whole
        && whole.All(char.IsAsciiDigit)
            ? whole.TrimStart('0')
            : id;

    [GeneratedRegex(@"^([12])[.,'\s]([0-9]{3})$")]
    private static partial Regex GroupedYear();
}
