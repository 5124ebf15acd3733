using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Claims;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Checking;

/// <summary>All that checking a bundle found.</summary>
/// <param name="Study">The submission as it was read and measured.</param>
/// <param name="Files">Every file of the bundle, with its digest.</param>
/// <param name="Data">The findings that count for every standard.</param>
/// <param name="Standards">Each checked standard's own.</param>
/// <param name="Recomputed">What the calculators gave.</param>
internal sealed record Assessment(
    Study Study,
    IReadOnlyList<FileDigest> Files,
    PackFindings Data,
    IReadOnlyList<PackFindings> Standards,
    Recomputed Recomputed
)
{
    public string ProjectName => Study.Declaration.Project.Name;

    /// <summary>Every figure that was computed.</summary>
    public MetricSheet Metrics => Recomputed.Metrics;

    /// <summary>The developer's own figures, by subject.</summary>
    public IReadOnlyDictionary<string, ReportedFigures> Reported => Study.AllReported;

    /// <summary>The filed reports that name another version of a standard than the one that was checked.</summary>
    public IEnumerable<(string File, string Standard, string Version)> OtherVersions =>
        from report in Study.Submission.Reports.All
        from named in report.Versions
        where Standards.Any(standard => standard.Id == named.Standard && standard.Pack.Version != named.Version)
        select (report.File, named.Standard, named.Version);

    /// <summary>How each input was read.</summary>
    public IReadOnlyList<InputReading> Readings { get; } = Study.Submission.Readings;

    public IReadOnlyList<JoinReading> Joins { get; } = [.. Study.Submission.MergeLogs.SelectMany(log => log.Joins)];

    /// <summary>A row for each sample, under <see cref="SampleTable.Columns"/>.</summary>
    public IEnumerable<object?[]> Samples => SampleTable.Rows(Study);

    public required IReadOnlyList<ResultTable> Tables { get; init; }

    /// <summary>Of each standard under which a change is claimed, or the cores show one.</summary>
    public required IReadOnlyList<Claim> Claims { get; init; }

    /// <summary>For each of the files, in their order.</summary>
    public required IReadOnlyList<FileUse> FileUses { get; init; }

    /// <summary>Whether the bundle is a folder with no declaration, whose files were worked out.</summary>
    public required bool IsGuessed { get; init; }

    /// <summary>The schema of the standards' own declarations.</summary>
    public required SchemaCheck Sections { get; init; }

    /// <summary>The values that a key of <c>submission.json</c> may take; none where it is free.</summary>
    public string[] ChoicesOf(string key) => [.. Declaration.Schema.ChoicesOf(key), .. Sections.ChoicesOf(key)];

    public MetricDefinition? DefinitionOf(string subject, string name)
    {
        string shape = SubjectNames.Shape(subject);
        return Recomputed.Definitions.FirstOrDefault(metric => metric.Name == name && metric.Shapes.Contains(shape));
    }
}

internal sealed record PackFindings(string Id, RulePack Pack, IReadOnlyList<Finding> Findings)
{
    /// <summary>Whether the standard is one under which a change of stock is claimed.</summary>
    public bool ClaimsChange { get; init; }
}

/// <summary>Figures that belong in a table, such as the distances between folds. A cell is a string, a double or null.</summary>
internal sealed record ResultTable(
    string Subject,
    string Title,
    IReadOnlyList<string> Columns,
    IReadOnlyList<IReadOnlyList<object?>> Rows
);
