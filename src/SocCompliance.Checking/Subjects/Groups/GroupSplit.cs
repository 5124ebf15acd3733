using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>Splits rows by their values in some columns.</summary>
internal sealed class GroupSplit(IReadOnlyList<GroupColumn> columns, Declaration declaration)
{
    public const int MostGroups = 100_000;

    // No cell holds this, so joined values tell keys apart.
    private const char Separator = '\0';

    private readonly List<List<string>> _declared =
    [
        .. columns.Select(column => column.Entries(declaration).Select(entry => entry.Id).ToList()),
    ];

    /// <summary>
    /// Each declared round, unit and stratum gets a group even if it has no rows, and there is always at least one.
    /// Null where there would be over <see cref="MostGroups"/>.
    /// </summary>
    public List<(string[] Key, List<Row> Rows)>? Of(IEnumerable<Row> rows)
    {
        if (_declared.Aggregate(1.0, (count, ids) => count * Math.Max(1, ids.Count)) > MostGroups)
            return null;
        var groups = new Dictionary<string, (string[] Key, List<Row> Rows)>();
        foreach (Row row in rows)
        {
            foreach (string[] key in Combinations(columns.Select(column => column.ValuesOf(row, declaration))))
            {
                string joined = string.Join(Separator, key);
                groups.TryAdd(joined, (key, []));
                groups[joined].Rows.Add(row);
            }

            if (groups.Count > MostGroups)
                return null;
        }

        var seen = groups.Values.Select(group => DeclaredPart(group.Key)).ToHashSet();
        var empty = Combinations(_declared.Select(ids => ids.DefaultIfEmpty(GroupColumn.Blank)))
            .Where(key => !seen.Contains(DeclaredPart(key)));
        return
        [
            .. groups
                .Values.Concat(empty.Select(key => (Key: key, Rows: new List<Row>())))
                .OrderBy(group => group.Key, Comparer<string[]>.Create(Compare)),
        ];
    }

    private static IEnumerable<string[]> Combinations(IEnumerable<IEnumerable<string>> choices) =>
        choices.Aggregate(
            (IEnumerable<string[]>)
                [
                    [],
                ],
            (keys, values) => keys.SelectMany(key => values.Select(value => (string[])[.. key, value]))
        );

    private string DeclaredPart(string[] key) => string.Join(Separator, key.Where((_, i) => _declared[i].Count > 0));

    /// <summary>Declared values keep their order, and others follow by name.</summary>
    private int Compare(string[] first, string[] second)
    {
        int at = first.AsSpan().CommonPrefixLength(second);
        if (at == first.Length)
            return 0;
        int byDeclaration = ((uint)_declared[at].IndexOf(first[at])).CompareTo((uint)_declared[at].IndexOf(second[at]));
        return byDeclaration != 0 ? byDeclaration : string.CompareOrdinal(first[at], second[at]);
    }
}
