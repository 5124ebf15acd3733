using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats;
using SocCompliance.Reports;
using SocCompliance.Reports.Decisions;
using SocCompliance.Rules.Loading;

namespace SocCompliance;

/// <summary>The library's entry point.</summary>
public static class SocCheck
{
    /// <summary>Does what <c>soccheck check</c> does. Several checks may run at once.</summary>
    /// <param name="bundle">A folder or a zip. One with no <c>submission.json</c> needs <see cref="CheckOptions.Standards"/>.</param>
    /// <param name="options">By default, the built-in rules of the standards that the bundle declares.</param>
    /// <exception cref="CheckRefusedException">The bundle, the rules or the decisions cannot be read without guessing.</exception>
    public static CheckResult Check(string bundle, CheckOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(bundle);
        try
        {
            var report = new Report(Checker.Check(bundle, options?.Standards, Catalogue.With(options?.RulesFolder)));
            return new CheckResult(
                options?.DecisionsFile is { } decisions ? DecisionsFile.Apply(decisions, report) : report
            );
        }
        catch (Exception error) when (error is BundleException or RuleFileException or UsageException)
        {
            throw new CheckRefusedException(error.Message);
        }
    }
}

/// <summary>The counterparts of the command's flags.</summary>
public sealed class CheckOptions
{
    /// <summary>Ids such as <c>gold-standard</c>. If there are none, those that the bundle declares.</summary>
    public IReadOnlyCollection<string> Standards { get; init; } = [];

    /// <summary>A pack of rule files that add to or change the built-in rules.</summary>
    public string? RulesFolder { get; init; }

    /// <summary>An auditor's decisions on this very bundle.</summary>
    public string? DecisionsFile { get; init; }
}

/// <summary>There is no result. The message names the file, the place and the way out.</summary>
public sealed class CheckRefusedException : Exception
{
    internal CheckRefusedException(string message)
        : base(message) { }
}
