namespace SocCompliance.Rules.Expressions;

/// <summary>
/// All that an expression can call. The parser checks calls against these signatures, and <see cref="Evaluator"/> gives
/// them their meaning. Unless it says otherwise, a function of an absent value is unknown.
/// </summary>
internal interface IFunctions
{
    double Abs(double value);

    double Sqrt(double value);

    double Min(double first, double second);

    double Max(double first, double second);

    /// <summary>The value, or the fallback where it is absent.</summary>
    double IfAbsent(double value, double fallback);

    string IfAbsent(string value, string fallback);

    bool IfAbsent(bool value, bool fallback);

    DateOnly IfAbsent(DateOnly value, DateOnly fallback);

    /// <summary>Another name for <see cref="IfAbsent(double, double)"/>, which released packs use.</summary>
    double Or(double value, double fallback);

    /// <summary>Negative where the second date is the earlier.</summary>
    double Days(DateOnly from, DateOnly to);

    DateOnly AddYears(DateOnly date, double years);

    DateOnly AddMonths(DateOnly date, double months);

    /// <summary>True if all are there, and otherwise unknown: for what must be stated.</summary>
    bool Given(params object[] values);

    /// <summary>True if it is there, and otherwise false: for what is optional.</summary>
    bool Stated(object value);

    /// <summary>Ignores case, spaces and punctuation, as do the functions below.</summary>
    bool OneOf(string name, params string[] choices);

    /// <summary>Whether the list has every one of the names.</summary>
    bool Has(IReadOnlyList<string> list, params string[] names);

    /// <summary>True if the list has every one of the names, and otherwise unknown.</summary>
    bool Supplies(IReadOnlyList<string> list, params string[] names);

    double Length(IReadOnlyList<string> list);

    /// <summary>Where the name stands in the list, from 1; 0 if it is not there.</summary>
    double Position(IReadOnlyList<string> list, string name);

    /// <summary>False if a rule in <c>restsOn</c> fails within the subject, and else unknown if one is missing or gave no finding.</summary>
    bool Stands(string subject);

    bool AnyStands(IReadOnlyList<string> subjects);

    /// <summary>How many findings of the rules in <c>restsOn</c>, within the subject, have the status.</summary>
    double Findings(string subject, string status);
}
