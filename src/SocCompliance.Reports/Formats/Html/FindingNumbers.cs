using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports.Formats.Html;

/// <summary>Numbers the findings from 1. Links and templates refer to a finding by its number.</summary>
internal sealed class FindingNumbers
{
    private readonly List<Finding> _findings;
    private readonly Dictionary<Finding, int> _numbers = new(ReferenceEqualityComparer.Instance);

    public FindingNumbers(Report report)
    {
        _findings = [.. report.Findings];
        foreach (var (index, finding) in _findings.Index())
            _numbers.Add(finding, index + 1);
    }

    public Finding this[int number] => _findings[number - 1];

    public int Of(Finding finding) => _numbers[finding];
}
