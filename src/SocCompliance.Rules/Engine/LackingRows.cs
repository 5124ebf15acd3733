using System.Collections;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Rules.Engine;

/// <summary>The rows that a test could not decide. An absent column makes that every row, so each is located only when a report lists it.</summary>
internal sealed class LackingRows : IReadOnlyList<Location>
{
    private readonly List<Row?> _rows = [];
    private readonly List<string?> _details = [];
    private readonly List<string> _needs = [];
    private List<string> _latest = [];
    private string? _detail;

    public int Count => _rows.Count;

    public Location this[int index] => Row.Locate(_rows[index], _details[index]);

    public void Add(Row? row, List<string> absent)
    {
        if (!IsLatest(absent))
        {
            (_latest, _detail) = (
                [.. absent],
                absent.Count == 0 ? null : $"needs {string.Join("; ", absent.Distinct())}"
            );
            _needs.AddRange([.. absent.Except(_needs)]);
        }

        _rows.Add(row);
        _details.Add(_detail);
    }

    public Outcome Describe(int total)
    {
        Outcome outcome = Outcome.Lacking(_needs);
        return outcome with
        {
            Message = $"{outcome.Message[..^1]}, for {Count} of {Figures.Count(total, "row")}.",
            Locations = this,

            // Rows that lack different things each have something that another lacks.
            OnlySomeRowsLack = Count < total || _details.Exists(detail => detail != _details[0]),
        };
    }

    public IEnumerator<Location> GetEnumerator()
    {
        for (int i = 0; i < Count; i++)
            yield return this[i];
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private bool IsLatest(List<string> absent)
    {
        bool same = absent.Count == _latest.Count;
        for (int i = 0; same && i < absent.Count; i++)
            same = absent[i] == _latest[i];
        return same;
    }
}
