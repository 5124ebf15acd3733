using SocCompliance.Checking.Exhibits;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Rules.Findings;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Checking;

/// <summary>All that checking a bundle found.</summary>
/// <param name="ProjectName">As the submission gives it.</param>
/// <param name="Files">Every file of the bundle, with its digest.</param>
/// <param name="Data">The findings that count for every standard.</param>
/// <param name="Standards">Each checked standard's own.</param>
/// <param name="Metrics">Every figure that was computed.</param>
/// <param name="Readings">How each input was read.</param>
internal sealed record Assessment(
    string ProjectName, IReadOnlyList<FileDigest> Files, PackFindings Data, IReadOnlyList<PackFindings> Standards, MetricSheet Metrics, IReadOnlyList<InputReading> Readings)
{
    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    /// <summary>For each of the files, in their order.</summary>
    public IReadOnlyList<FileUse> FileUses { get; init; } = [];

    public IReadOnlyList<JoinReading> Joins { get; init; } = [];

    /// <summary>Whether the bundle is a folder with no declaration, whose files were worked out.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>The developer's own figures, by subject.</summary>
    public required IReadOnlyDictionary<string, ReportedFigures> Reported { get; init; }

    /// <summary>Worked out only if a format draws them, as is the map.</summary>
    public required IEnumerable<Plot> Plots { get; init; }

    public required IEnumerable<MapItem> Map { get; init; }

    /// <summary>A row for each sample, under <see cref="SampleTable.Columns"/>.</summary>
    public required IEnumerable<object?[]> Samples { get; init; }
}

internal sealed record PackFindings(string Id, RulePack Pack, IReadOnlyList<Finding> Findings);

/// <summary>Figures that belong in a table, such as the distances between folds. A cell is a string, a double or null.</summary>
internal sealed record ResultTable(string Subject, string Title, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows);
