using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Loading;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>A count, share, sum, mean, least or most over a group's rows. It is absent if one row lacks what it needs.</summary>
internal sealed class Measure
{
    private static readonly string[] Kinds = ["count", "share", "sum", "mean", "least", "most"];

    private readonly string _kind;
    private readonly Func<Scope, double> _valueOfRow;

    public Measure(string name, Section stated, Vocabulary vocabulary)
    {
        stated.AllowOnly([.. Kinds, "unit"]);
        if (!InputNames.IsValid(name))
            throw stated.Error(
                $"'{name}' cannot be read by a rule. Start it with a capital, and use only letters and digits."
            );
        _kind = Array.FindAll(Kinds, kind => stated[kind] is not null) is [var only]
            ? only
            : throw stated.Error($"Give exactly one of: {string.Join(", ", Kinds)}.");
        Formula formula = stated.Required(_kind).Read(text => new Formula(text, vocabulary));
        _valueOfRow = stated
            .Required(_kind)
            .Read(_ => _kind is "count" or "share" ? OneWhere(formula.AsTest()) : formula.AsNumber());
        Name = name;
        Unit = stated["unit"]?.Text ?? (_kind == "share" ? "%" : "");
        var needs = formula
            .Symbols.Where(symbol => symbol.IsInput)
            .Select(symbol => symbol.Meaning)
            .Distinct()
            .DefaultIfEmpty("rows");
        Meaning = $"{string.Join(" and ", needs)} for every row, for {name}";
    }

    public string Name { get; }

    public string Unit { get; }

    public string Meaning { get; }

    public double? Over(IReadOnlyList<Row> rows, Fact declared)
    {
        var scope = new Scope { Fact = declared, IsProbing = true };
        var values = new List<double>(rows.Count);
        foreach (Row row in rows)
        {
            scope.Row = row;
            values.Add(_valueOfRow(scope));
        }

        if (!values.TrueForAll(double.IsFinite))
            return null;
        return _kind switch
        {
            "count" or "sum" => values.Sum(),
            _ when values.Count == 0 => null,
            "share" => 100 * values.Sum() / values.Count,
            "mean" => values.Average(),
            "least" => values.Min(),
            _ => values.Max(),
        };
    }

    private static Func<Scope, double> OneWhere(Func<Scope, bool?> test) =>
        scope =>
            test(scope) switch
            {
                true => 1,
                false => 0,
                null => double.NaN,
            };
}
