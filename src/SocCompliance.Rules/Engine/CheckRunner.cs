using System.Text.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Engine;

/// <summary>Tests one requirement on a subject, or on each of its rows.</summary>
internal static class CheckRunner
{
    private const int DetailsInMessage = 5;

    public static Outcome Run(Check check, Scope scope)
    {
        scope.Absent.Clear();
        bool? applies = check.If is null || check.If.IsAssumedIn(scope) ? true : check.If.Evaluate(scope);
        if (applies == false || check.Require.IsLeftOutOf(scope))
            return new Outcome(Result.NotApplicable, "");
        if (applies is null)
            return Outcome.Lacking(scope.Absent);
        if (check.Each is { } rows)
            return RunOnRows(check, rows, scope);
        return check.Require.Evaluate(scope) is { } met
            ? Describe(check, met, scope)
            : Outcome.Lacking(scope.Absent) with
            {
                Test = check.Require.Source,
            };
    }

    private static Outcome RunOnRows(Check check, RowSet set, Scope scope)
    {
        IEnumerable<Row?>? rows = scope.Example is null ? set.Read(scope) : (IEnumerable<Row?>)[null];
        if (rows is null)
            return Outcome.Lacking(scope.Absent);

        Test? where = set.Where is null || set.Where.IsAssumedIn(scope) ? null : set.Where;
        List<Ranked> offenders = [];
        var lacking = new LackingRows();
        Ranked? worstMet = null;
        int total = 0;
        foreach (Row? row in rows)
        {
            scope.Row = row;
            scope.Absent.Clear();
            bool? included = where is null ? true : where.Evaluate(scope);
            if (included == false)
                continue;
            total++;
            if ((included is null ? null : check.Require.Evaluate(scope)) is not { } met)
            {
                lacking.Add(row, scope.Absent);
                continue;
            }

            double rank = set.Rank?.Value(scope) ?? double.NaN,
                order = double.IsNaN(rank) ? double.MaxValue
                : set.HighestIsWorst ? -rank
                : rank;
            if (!met)
                offenders.Add(new Ranked(row, rank, order));
            else if (worstMet is null || order < worstMet.Order)
                worstMet = new Ranked(row, rank, order);
        }

        scope.Total = total;
        if (offenders.Count > 0)
            return DescribeOffenders(check, [.. offenders.OrderBy(offender => offender.Order)], scope);
        if (lacking.Count > 0)
            return lacking.Describe(total) with { Test = check.Require.Source };
        if (worstMet is null)
            return set.None is { } none
                ? new Outcome(Result.NotApplicable, none.Fill(scope))
                : Outcome.Lacking([set.Symbol.Meaning]);
        (scope.Row, scope.Count, scope.Worst) = (worstMet.Row, total, worstMet.Rank);
        return Describe(check, met: true, scope);
    }

    private static Outcome DescribeOffenders(Check check, List<Ranked> offenders, Scope scope)
    {
        string[] inputs = [.. check.Require.Symbols.Select(symbol => symbol.Name)];
        var locations = offenders.ConvertAll(offender =>
        {
            scope.Row = offender.Row;
            return Row.Locate(offender.Row, check.Each!.Detail?.Fill(scope), inputs);
        });
        var details = locations.Select(location => location.Detail).Distinct().Take(DetailsInMessage + 1).ToList();
        scope.Details =
            string.Join("; ", details.Take(DetailsInMessage)) + (details.Count > DetailsInMessage ? "; and more" : "");
        (scope.Row, scope.Count, scope.Worst) = (offenders[0].Row, offenders.Count, offenders[0].Rank);
        return Describe(check, met: false, scope) with { Locations = locations };
    }

    private static Outcome Describe(Check check, bool met, Scope scope)
    {
        // Where every row is fine and none is the worst, one row's values would say nothing.
        var evaluator = new Evaluator(check.Require.Symbols);
        List<NamedValue> values =
            met && check.Each is { Rank: null }
                ? []
                :
                [
                    .. from symbol in check.Require.Symbols
                    where symbol.Name != nameof(Fact.Subject)
                    let value = evaluator.Value(Formula.Parameter(symbol))(scope)
                    where value is not null
                    select new NamedValue(symbol.Name, value),
                ];
        Template? template = met ? check.Met : check.Unmet;
        return new Outcome(
            met ? Result.Met : Result.Unmet,
            template?.Fill(scope)
                ?? StockPhrase(
                    check,
                    met,
                    values.FindAll(value =>
                        check.Require.Symbols.Any(symbol => symbol.IsInput && symbol.Name == value.Name)
                    ),
                    scope
                )
        )
        {
            Test = check.Require.Source,
            Values = values,
            IsWritten = template is not null,
        };
    }

    private static string StockPhrase(Check check, bool met, List<NamedValue> values, Scope scope)
    {
        string verb = met ? "Met" : "Not met";
        if (check.Each is not null)
            return $"{verb} by {scope.Count} of {Figures.Count(scope.Total, "row")}.";
        var shown = values.Select(value =>
            $"{JsonNamingPolicy.KebabCaseLower.ConvertName(value.Name).Replace('-', ' ')} = {Template.Show(value.Value)}"
        );
        return values.Count == 0 ? $"{verb}." : $"{verb}: {string.Join("; ", shown)}.";
    }

    private sealed record Ranked(Row? Row, double Rank, double Order);
}
