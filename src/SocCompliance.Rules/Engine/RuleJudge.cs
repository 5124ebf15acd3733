using SocCompliance.Rules.Expressions;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;

namespace SocCompliance.Rules.Engine;

/// <summary>Gives one rule's finding on one subject. This is the one place where outcomes become statuses.</summary>
internal static class RuleJudge
{
    public static Finding Judge(Rule rule, Scope scope, EvidenceLookup lookUp)
    {
        string subject = scope.Fact?.Subject ?? Fact.ProjectSubject;
        Outcome? excluded = TestConditions(rule, scope);
        Outcome outcome = excluded
            ?? (rule.Kind.IsEvidenceOnly() ? new Outcome(Result.Unmet, "") : TestChecks(rule, scope));
        Basis basis = BasisOf(rule, scope.Fact);
        if (
            excluded is null
            && outcome.Result == Result.Absent
            && scope.Fact?.AsDeclared is { } declared
            && TestChecks(rule, new Scope { Fact = declared, Findings = scope.Findings })
                is { Result: Result.Unmet } refuted
        )
        {
            (outcome, basis) = (
                refuted with
                {
                    Message = $"By the reported figures alone: {refuted.Message}",
                },
                Basis.Declared
            );
        }

        Evidence? evidence =
            outcome.Result == Result.Unmet && rule.Kind.TakesEvidence() ? lookUp(rule.Id, subject) : null;
        bool hasEvidence = evidence is { Problem: null };
        Status status = outcome.Result switch
        {
            Result.Met => Status.Pass,
            Result.Unmet => rule.Kind.WhenUnmet(hasEvidence),
            Result.Absent => rule.Kind.WhenAbsent(),
            _ => Status.NotApplicable,
        };
        string?[] sentences =
        [
            outcome.Message,
            outcome.Result is Result.Met or Result.Unmet && rule.Ours is { } ours
                ? $"(Ours, not the standard's: {ours}.)"
                : null,
            outcome.Result == Result.Unmet && rule.Kind.TakesEvidence() ? OnEvidence(rule, evidence) : null,
        ];
        Finding finding = rule.Find(
            subject,
            status,
            string.Join(' ', sentences.Where(sentence => !string.IsNullOrEmpty(sentence)))
        );
        return finding with
        {
            Basis = basis,
            Remedy = Remedy(rule, status, outcome.Result, evidence),
            Needs = status == Status.Missing ? outcome.Needs : [],
            OnlySomeRowsLack = status == Status.Missing && outcome.OnlySomeRowsLack,
            LacksEvidence = status == Status.Missing && outcome.Result == Result.Unmet,
            Test = outcome.Test,
            Values = outcome.Values,
            Locations = status == Status.NotApplicable ? [] : outcome.Locations,
            Evidence = hasEvidence ? evidence : null,
        };
    }

    private static Basis BasisOf(Rule rule, Fact? fact) =>
        fact is not null && rule.Checks.SelectMany(check => check.Names).Any(fact.RestsOnDeclaration)
            ? Basis.Declared
            : rule.Basis;

    /// <summary>Null where the rule applies. A condition that is false outweighs one that is unknown.</summary>
    private static Outcome? TestConditions(Rule rule, Scope scope)
    {
        bool unknown = false;
        foreach (Condition condition in rule.Conditions.Where(condition => !condition.Test.IsAssumedIn(scope)))
        {
            bool? holds = condition.Test.Evaluate(scope);
            if (holds == false && rule.IsFromUser && condition.Test.Fixed == false)
                return new Outcome(Result.NotApplicable, "The rule pack switches this rule off.");
            if (holds == false)
                return new Outcome(
                    Result.NotApplicable,
                    condition.Otherwise?.Fill(scope) ?? $"It applies only where {condition.Test.Source}."
                );
            unknown |= holds is null;
        }

        return unknown ? Outcome.Lacking(scope.Absent) : null;
    }

    private static Outcome TestChecks(Rule rule, Scope scope)
    {
        var outcomes = rule.Checks.Select(check => CheckRunner.Run(check, scope)).ToList();
        Result worst = outcomes.Min(outcome => outcome.Result);
        var deciding = outcomes.FindAll(outcome => outcome.Result == worst && outcome.Message != "");
        if (deciding.Count == 0)
            return new Outcome(worst, "There is nothing here for it to test.");
        var spoken = worst is Result.Met or Result.NotApplicable
            ? deciding.Where((outcome, i) => i == 0 || (worst == Result.Met && outcome.IsWritten))
            : deciding;
        return deciding[0] with
        {
            Message = string.Join(' ', spoken.Select(outcome => outcome.Message).Distinct()),
            Needs = [.. deciding.SelectMany(outcome => outcome.Needs).Distinct()],
            OnlySomeRowsLack = deciding.Exists(outcome => outcome.OnlySomeRowsLack),
            Locations =
                deciding.Count == 1
                    ? deciding[0].Locations
                    : [.. deciding.SelectMany(outcome => outcome.Locations).Distinct()],
        };
    }

    private static string Wanted(Rule rule) =>
        rule.Evidence!.StartsWith("that ", StringComparison.Ordinal)
            ? $"evidence {rule.Evidence}"
            : $"evidence of {rule.Evidence}";

    private static string? OnEvidence(Rule rule, Evidence? evidence) =>
        evidence switch
        {
            _ when rule.Kind == Kind.Flag => OnAnswerToFlag(rule, evidence),
            null when rule.Kind == Kind.Unless => $"An exception needs {Wanted(rule)}, and none is given.",
            null => $"Needs {Wanted(rule)}.",
            { Problem: { } problem } => $"Needs {Wanted(rule)}. {evidence.Reference} is named, but {problem}.",
            _ when rule.Kind == Kind.Document => $"{evidence.Reference} is there as {Wanted(rule)}.",
            _ => $"Judge whether {evidence.Reference} is sufficient {Wanted(rule)}.",
        };

    private static string? OnAnswerToFlag(Rule rule, Evidence? evidence) =>
        (evidence, rule.Evidence) switch
        {
            (null, null) => null,
            (null, _) => $"Ask for {Wanted(rule)}.",
            ({ Problem: { } problem }, _) => $"{evidence.Reference} is named as the answer, but {problem}.",
            (_, null) => $"Judge whether {evidence.Reference} answers this.",
            _ => $"Judge whether {evidence.Reference} is sufficient {Wanted(rule)}.",
        };

    private static string? Remedy(Rule rule, Status status, Result result, Evidence? evidence)
    {
        if (rule.Kind == Kind.Flag)
            return status == Status.Review ? rule.Remedy : null;
        if (status is not (Status.Fail or Status.Missing or Status.Warning))
            return null;
        if (result == Result.Absent)
            return rule.Checks.All(check => check.Unmet is null) && rule.Remedy is { } howToState
                ? howToState
                : "Supply what the message names, and check again.";
        string? pointer =
            !rule.Kind.TakesEvidence() ? null
            : evidence is not null ? $"see that {evidence.Reference} covers it."
            : $"point evidence[\"{rule.Id}\"] in submission.json at the section or page that covers it.";
        return (rule.Remedy, pointer) switch
        {
            (null, null) => null,
            (null, _) => $"Write it up, and {pointer}",
            (_, null) => rule.Remedy,
            _ => $"{rule.Remedy} Otherwise {pointer}",
        };
    }
}
