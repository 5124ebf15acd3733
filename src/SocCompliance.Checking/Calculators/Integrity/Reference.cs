using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Bundles;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A place where a table or a declaration names something that must be declared.</summary>
internal sealed class Reference(string kind, string name, bool isDeclared, Row place) : Row
{
    public override Location Location => place.Location;

    [FromData("what is named, such as a round")]
    public string Kind => kind;

    [FromData("the name")]
    public string Name => name;

    [FromData("whether submission.json declares it")]
    public bool IsDeclared => isDeclared;

    /// <summary>A name in <c>submission.json</c> itself, at the given key.</summary>
    public static Reference InDeclaration(string kind, string name, bool isDeclared, string key) =>
        new(kind, name, isDeclared, new RowAt(new Location(Bundle.DeclarationFile, null, key)));

    public static IEnumerable<Reference> All(Study study)
    {
        DeclaredIds ids = study.Submission.Ids;
        foreach (var sample in study.Samples)
        {
            if (sample.RoundId is { } round)
                yield return new Reference("round", round, ids.Rounds.Contains(round), new SampleCell(sample, "round"));
            if (sample.GivenUnit is { } unit)
                yield return new Reference("unit", unit, ids.Units.Contains(unit), new SampleCell(sample, "unit"));
            if (sample.GivenStratum is { } stratum)
                yield return new Reference(
                    "stratum",
                    stratum,
                    ids.Strata.Contains(stratum),
                    new SampleCell(sample, "stratum")
                );
        }

        foreach (var parcel in study.Parcels)
        {
            var row = new ParcelRow(parcel);
            if (parcel.Unit is { } unit)
                yield return new Reference("unit", unit, ids.Units.Contains(unit), row);
            if (parcel.Stratum is { } stratum)
                yield return new Reference("stratum", stratum, ids.Strata.Contains(stratum), row);
        }

        foreach (string round in study.Declaration.Expert.Texts("reviewedRounds") ?? [])
            yield return InDeclaration("round", round, ids.Rounds.Contains(round), "ime.reviewedRounds");

        var subjects = study
            .Declaration.Reported.Keys.Select(subject => (Subject: subject, Key: $"reported[{subject}]"))
            .Concat(
                study
                    .Declaration.Evidence.Keys.Where(key => key.Contains('@', StringComparison.Ordinal))
                    .Select(key => (key.Split('@', 2)[1], $"evidence[{key}]"))
            );
        foreach (var (subject, key) in subjects)
        {
            foreach (var (kind, id) in SubjectNames.Parts(subject))
            {
                if (
                    kind switch
                    {
                        "round" => ids.Rounds,
                        "unit" => ids.Units,
                        "stratum" => ids.Strata,
                        _ => null,
                    } is
                    { } declared
                )
                    yield return InDeclaration(kind, id, declared.Contains(id), key);
            }
        }
    }

    private sealed class SampleCell(Sample sample, string column) : Row
    {
        public override Location Location => sample.OriginOf(column).Locate(sample.Id);
    }
}
