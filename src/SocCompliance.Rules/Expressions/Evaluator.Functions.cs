using System.Linq.Expressions;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Rules.Expressions;

/// <content>The meaning of each function in <see cref="IFunctions"/>.</content>
internal sealed partial class Evaluator
{
    private static IEnumerable<Expression> Items(Expression parameters) =>
        parameters is NewArrayExpression { NodeType: ExpressionType.NewArrayInit } array
            ? array.Expressions
            : throw Refused(parameters);

    private static double AddMonths(double day, double months)
    {
        if (double.IsNaN(day) || double.IsNaN(months))
            return double.NaN;
        var date = DateOnly.FromDayNumber((int)day);
        return date.Year + months / 12 is > 2 and < 9998 ? date.AddMonths((int)months).DayNumber : double.NaN;
    }

    private static bool? Stands(Scope scope, string? subject)
    {
        if (subject is null)
            return null;
        var findings = scope.Findings.Where(finding => Fact.IsWithin(finding.Subject, subject)).ToList();
        if (findings.Exists(finding => finding.Status == Status.Fail))
            return false;
        if (findings.Count > 0 && !findings.Exists(finding => finding.Status == Status.Missing))
            return true;
        var open = findings
            .Where(finding => finding.Status == Status.Missing)
            .Select(finding => finding.Rule)
            .Distinct();
        scope.Absent.Add(
            findings.Count == 0 ? $"findings on {subject}" : $"a result for {string.Join(", ", open)} on {subject}"
        );
        return null;
    }

    private Func<Scope, double> NumberFunction(string name, IReadOnlyList<Expression> arguments) =>
        name switch
        {
            nameof(IFunctions.Abs) => Map(Number(arguments[0]), Math.Abs),
            nameof(IFunctions.Sqrt) => Map(Number(arguments[0]), Math.Sqrt),
            nameof(IFunctions.Min) => Numbers(arguments[0], arguments[1], Math.Min),
            nameof(IFunctions.Max) => Numbers(arguments[0], arguments[1], Math.Max),
            nameof(IFunctions.Days) => Numbers(arguments[0], arguments[1], (from, to) => to - from),
            nameof(IFunctions.AddYears) => Numbers(arguments[0], arguments[1], (day, years) =>
                AddMonths(day, 12 * years)
            ),
            nameof(IFunctions.AddMonths) => Numbers(arguments[0], arguments[1], AddMonths),
            nameof(IFunctions.Length) => Map(List(arguments[0]), list => list?.Count ?? double.NaN),
            nameof(IFunctions.Position) => Position(List(arguments[0]), Text(arguments[1])),
            nameof(IFunctions.IfAbsent) or nameof(IFunctions.Or) => NumberIfAbsent(
                Number(arguments[0]),
                Number(arguments[1])
            ),
            _ => CountFindings(Text(arguments[0]), arguments[1]),
        };

    private Func<Scope, bool?> FlagFunction(string name, IReadOnlyList<Expression> arguments)
    {
        switch (name)
        {
            case nameof(IFunctions.Given):
                return Items(arguments[0])
                    .Select(Presence)
                    .DefaultIfEmpty(_ => null)
                    .Aggregate((left, right) => Junction(left, right, decisive: false));
            case nameof(IFunctions.Stated):
                var present = Presence(arguments[0]);
                return scope => Known(scope, present) ?? false;
            case nameof(IFunctions.IfAbsent):
                return IfAbsent(Flag(arguments[0]), Flag(arguments[1]));
            case nameof(IFunctions.OneOf):
                var value = Text(arguments[0]);
                return Items(arguments[1])
                    .Select(Text)
                    .Select<Func<Scope, string?>, Func<Scope, bool?>>(choice =>
                        scope => (value(scope), choice(scope)) is ({ } a, { } b) ? Names.Same(a, b) : null
                    )
                    .DefaultIfEmpty(_ => false)
                    .Aggregate((left, right) => Junction(left, right, decisive: true));
            case nameof(IFunctions.Has) or nameof(IFunctions.Supplies):
                return Items(arguments[1])
                    .Select(item => Contains(arguments[0], Text(item), name == nameof(IFunctions.Supplies)))
                    .DefaultIfEmpty(_ => null)
                    .Aggregate((left, right) => Junction(left, right, decisive: false));
            case nameof(IFunctions.Stands):
                var subject = Text(arguments[0]);
                return scope => Stands(scope, subject(scope));
            default:
                var subjects = List(arguments[0]);
                return scope => subjects(scope)?.Aggregate((bool?)false, (any, next) => any | Stands(scope, next));
        }
    }

    /// <summary>Evaluates without noting what is absent.</summary>
    private static T Known<T>(Scope scope, Func<Scope, T> evaluate)
    {
        (int mark, bool wasProbing, scope.IsProbing) = (scope.Absent.Count, scope.IsProbing, true);
        T value = evaluate(scope);
        scope.IsProbing = wasProbing;
        scope.ForgetAbsentSince(mark);
        return value;
    }

    private static Func<Scope, T> IfAbsent<T>(Func<Scope, T> value, Func<Scope, T> fallback) =>
        scope => Known(scope, value) ?? fallback(scope);

    private static Func<Scope, double> NumberIfAbsent(Func<Scope, double> value, Func<Scope, double> fallback) =>
        scope => Known(scope, value) is var number && double.IsFinite(number) ? number : fallback(scope);

    private static Func<Scope, double> Position(Func<Scope, IReadOnlyList<string>?> list, Func<Scope, string?> name) =>
        scope =>
            (list(scope), name(scope)) is ({ } names, { } wanted)
                ? names.ToList().FindIndex(known => Names.Same(known, wanted)) + 1
                : double.NaN;

    private static Func<Scope, double> CountFindings(Func<Scope, string?> subject, Expression status)
    {
        Status wanted = Words.Parse<Status>((status as ConstantExpression)?.Value as string)
            ?? throw new FormatException($"{status} is not a status. Known: {string.Join(", ", Words.All<Status>())}.");
        return scope =>
            subject(scope) is { } whole
                ? scope.Findings.Count(f => f.Status == wanted && Fact.IsWithin(f.Subject, whole))
                : double.NaN;
    }

    /// <summary>True where the value is there, and otherwise unknown.</summary>
    private Func<Scope, bool?> Presence(Expression tree)
    {
        tree = tree is UnaryExpression { NodeType: ExpressionType.Convert } boxed ? boxed.Operand : tree;
        return tree.Type == typeof(double) || tree.Type == typeof(DateOnly)
                ? Map(Number(tree), number => double.IsFinite(number) ? true : (bool?)null)
            : tree.Type == typeof(bool) ? Map(Flag(tree), flag => flag is null ? (bool?)null : true)
            : Map(Value(tree), value => value is null ? (bool?)null : true);
    }

    private Func<Scope, bool?> Contains(Expression listName, Func<Scope, string?> item, bool lackIsAbsence)
    {
        var list = List(listName);
        return scope =>
        {
            if ((list(scope), item(scope)) is not ({ } names, { } wanted))
                return null;
            bool has = names.Any(name => Names.Same(name, wanted));
            if (has || !lackIsAbsence)
                return has;
            scope.Absent.Add($"{wanted} among {Symbol((ParameterExpression)listName).Meaning}");
            return null;
        };
    }
}
