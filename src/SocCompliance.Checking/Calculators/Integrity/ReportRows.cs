using SocCompliance.Checking.Documents;
using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A document that is named as a report.</summary>
internal sealed class ReportRow(FiledReport report) : Row
{
    public override Location Location => new(report.File, null, null);

    [Declared("the report's file")]
    public string File => report.File;

    [FromData("why the report cannot be read")]
    public string? Problem => report.Problem;

    [FromData("the number of figures that were read from the report")]
    public int FiguresRead => report.Figures.Count(figure => figure.Number is not null);
}

/// <summary>A figure of a filed report, beside any other statement of it.</summary>
internal sealed class FiledFigureRow(FiledFigure figure, ReportedNumber? other = null, string? otherPlace = null) : Row
{
    public override Location Location => figure.Locate();

    [Declared("the figure's name")]
    public string Id => figure.Name;

    [Declared("the figure as it is printed, with its file and page")]
    public string Printed =>
        $"{figure.Printed} in {FileNames.Short(figure.File)}{(figure.Page is { } page ? $", page {page}" : "")}";

    [Declared("whether its report gives it another value too")]
    public bool IsContradicted => figure.IsContradicted;

    [Declared("the value that is stated for it elsewhere")]
    public double? Other => other?.Value;

    [Declared("where that stands")]
    public string? OtherPlace => otherPlace;

    [Declared("how far apart the two are")]
    public double? Gap => figure.Number?.Value - Other is { } gap ? Math.Abs(gap) : null;

    [Declared("half a unit of the last digit of each")]
    public double? Rounding => figure.Number?.Rounding + other?.Rounding;

    /// <summary>Each beside the first statement of it: under <c>reported</c>, in the standard's section, or in an earlier report.</summary>
    public static IEnumerable<FiledFigureRow> Restated(Submission submission)
    {
        Declaration declaration = submission.Declaration;
        foreach (var same in submission.Reports.Current.GroupBy(figure => (figure.Subject, figure.Name)))
        {
            var (subject, name) = same.Key;
            ReportedNumber? typed = declaration.Reported.GetValueOrDefault(subject)?[name]
                ?? (
                    SubjectNames.Parts(subject).ToList() is [("standard", var id)]
                        ? ReportedNumber.Read(declaration.SectionOf(id)[name])
                        : null
                );
            foreach (FiledFigure figure in typed is null ? same.Skip(1) : same)
                yield return new FiledFigureRow(
                    figure,
                    typed ?? same.First().Number,
                    typed is null ? FileNames.Short(same.First().File) : Bundle.DeclarationFile
                );
        }
    }
}
