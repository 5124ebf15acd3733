using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>A modelling unit, as declared and as its parcels and samples show it.</summary>
[EntryOf("units")]
internal sealed class UnitRow(Study study, ModellingUnit unit) : ListEntry(unit.Id, unit.Json)
{
    [FromData("the climate zones of the unit's parcels (climate_zone)")]
    public IReadOnlyList<string>? ParcelClimateZones => Among(parcel => parcel.ClimateZone);

    [FromData("the textures of the unit's parcels (texture)")]
    public IReadOnlyList<string>? ParcelTextures => Among(parcel => parcel.Texture);

    [FromData("the samples and each round's purpose, for the unit's most samples in one validation round")]
    public int? MostValidationSamples =>
        !study.HasSamples || study.Rounds.All(round => round.Declared.Purpose is null)
            ? null
            : study
                .Rounds.Where(round => round.Declared.Purpose is null or "validation")
                .Max(round => (int?)round.Units[Id].Statistics.N)
                ?? 0;

    private List<string>? Among(Func<Parcel, string?> attribute) =>
        study
            .Parcels.Where(parcel => (parcel.Unit ?? study.Submission.Ids.Units.Only) == Id)
            .Select(attribute)
            .OfType<string>()
            .Distinct()
            .DistinctBy(Names.Key)
            .ToList()
            is { Count: > 0 } values
            ? values
            : null;
}

/// <summary>The time between two of: the project's start, a verification, and the calculation period's end.</summary>
internal sealed class VerificationGap(string from, DateOnly start, string to, DateOnly end)
    : DeclaredRow($"{from} to {to}")
{
    [Declared("the gap's first day")]
    public DateOnly From => start;

    [Declared("the gap's last day")]
    public DateOnly To => end;

    /// <summary>Null where one of the dates is not known.</summary>
    public static IEnumerable<VerificationGap>? Between(Study study, DateOnly? periodEnd)
    {
        List<(string Name, DateOnly? Date)> events =
        [
            ("the project's start", study.Declaration.Project.StartDate),
            .. study
                .Rounds.Where(round => round.Declared.Purpose is null or "verification")
                .Select(round =>
                    ($"round {round.Id}", round.Declared.IsVerification ? round.Declared.TargetDate : null)
                ),
            ("the period's end", periodEnd),
        ];
        events = [.. events.OrderBy(moment => moment.Date)];
        return events[0].Date is null
            ? null
            : events.Zip(events.Skip(1), (first, next) =>
                new VerificationGap(first.Name, first.Date!.Value, next.Name, next.Date!.Value)
            );
    }
}
