using System.Globalization;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Loading;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>A column that rows are grouped by.</summary>
internal sealed class GroupColumn
{
    /// <summary>Rows with a blank cell form a group of their own, so that none goes untested.</summary>
    public const string Blank = "(none)";

    private readonly Func<Row, string?> _read;

    public GroupColumn(Section column, FactType row)
    {
        Name = column.Text;
        Input[] plain = [.. row.Inputs.Values.Where(input => input.Type is not (InputType.List or InputType.Rows))];
        var known = plain.ToDictionary(input =>
            System.Text.Json.JsonNamingPolicy.SnakeCaseLower.ConvertName(input.Name)
        );
        Input = Array.Find(plain, input =>
            input.Name == InputNames.Of(Name)
            && !Name.Any(char.IsUpper)
            && !Name.Contains('-', StringComparison.Ordinal)
        )
            ?? throw column.Error(
                $"'{Name}' is not a column of these rows.{Names.Suggest(Name, known.Keys)} One of your own goes under 'columns'."
            );
        _read = Reader(Input);
    }

    public string Name { get; }

    public Input Input { get; }

    /// <summary>The list in <c>submission.json</c> that declares its values, if one does.</summary>
    public string? List =>
        Name switch
        {
            "round" => DeclaredKeys.Rounds,
            "unit" => DeclaredKeys.Units,
            "stratum" => DeclaredKeys.Strata,
            _ => null,
        };

    public IReadOnlyList<(string Id, JsonSection Json)> Entries(Declaration declaration) =>
        List switch
        {
            DeclaredKeys.Rounds => [.. declaration.Rounds.Select(round => (round.Id, round.Json))],
            DeclaredKeys.Units => [.. declaration.Units.Select(unit => (unit.Id, unit.Json))],
            DeclaredKeys.Strata => [.. declaration.Strata.Select(stratum => (stratum.Id, stratum.Json))],
            _ => [],
        };

    public IEnumerable<string> ValuesOf(Row row, Declaration declaration) =>
        List == DeclaredKeys.Rounds && row is GroupedSample { IsInEveryRound: true } && declaration.Rounds.Count > 0
            ? declaration.Rounds.Select(round => round.Id)
            : [_read(row) ?? Blank];

    private static Func<Row, string?> Reader(Input input)
    {
        if (input.Type == InputType.Text)
        {
            var text = input.ObjectReader();
            return row => (string?)text(row);
        }

        if (input.Type == InputType.Flag)
        {
            var flag = input.FlagReader();
            return row =>
                flag(row) switch
                {
                    true => "true",
                    false => "false",
                    null => null,
                };
        }

        var number = input.NumberReader();
        return row =>
            number(row) switch
            {
                double.NaN => null,
                var day when input.Type == InputType.Date => Figures.Show(DateOnly.FromDayNumber((int)day)),
                var value => value.ToString(CultureInfo.InvariantCulture),
            };
    }
}
