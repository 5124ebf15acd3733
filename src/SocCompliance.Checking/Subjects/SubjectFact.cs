using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>A fact whose subject has metrics, and may have the developer's own figures for them.</summary>
internal abstract class SubjectFact(Study study, string subject) : Fact
{
    private bool _takesReportedFigures;

    public override string Subject => subject;

    public override Fact? AsDeclared
    {
        get
        {
            if (Reported.Count == 0)
                return null;
            var twin = (SubjectFact)MemberwiseClone();
            twin._takesReportedFigures = true;
            return twin;
        }
    }

    [Declared("this subject's figures in 'reported'")]
    public IReadOnlyList<string> Reported => study.Reported(subject).Given;

    protected Study Study => study;

    /// <summary>Ours or, in <see cref="AsDeclared"/>, the figure that is reported under that name.</summary>
    protected double? OursOrReported(double? ours, string name) => Figure.Finite(ours) ?? StandIn(name);

    /// <summary>The reported figure, but only in <see cref="AsDeclared"/>.</summary>
    protected double? StandIn(string name) => _takesReportedFigures ? ReportedValue(name) : null;

    protected double? ReportedValue(string name) => study.Reported(subject)[name]?.Value;
}
