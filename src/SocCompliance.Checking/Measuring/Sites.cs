using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

/// <summary>
/// Which samples are at one site. A sample that names no site is at the site of any sample at the same place, so
/// leaving the column out hides no revisit. Two blocks are at the same place only if they mostly overlap.
/// </summary>
internal sealed class Sites
{
    private readonly string[] _keys;
    private readonly Dictionary<string, int> _positions;
    private readonly ILookup<string, Sample> _visits;

    public Sites(Study study, double samePlaceM, double mostSharedPercent)
    {
        var samples = study.Samples;
        _positions = study.Rounds.ToDictionary(round => round.Id, round => round.Position);
        var distinct = new Lazy<Neighbours>(() =>
            new Neighbours(samples.DistinctBy(sample => (sample.Footprint, sample.Site)))
        );
        _keys = [.. samples.Select(sample => sample.Site ?? InferredSite(sample) ?? sample.Id)];

        // A sample that a later round takes over, under the same id and date, is no new visit.
        _visits = (study.Rounds.Count < 2 ? [] : samples.Where(sample => Position(sample) >= 0))
            .OrderBy(Position)
            .DistinctBy(sample => (Of(sample), sample.Id, sample.DateOrMonth))
            .ToLookup(Of);

        string? InferredSite(Sample sample) => study.Rounds.Count < 2 ? null : Infer(AtSamePlace(sample));

        List<Sample> AtSamePlace(Sample sample) =>
            [.. distinct.Value.Within(sample, samePlaceM).Where(near => !AreMostlyApart(sample, near))];

        bool AreMostlyApart(Sample one, Sample other) =>
            one.Block is not null
            && other.Block is not null
            && one.Footprint!.Value.SharedPercent(other.Footprint!.Value) <= mostSharedPercent;
    }

    /// <summary>The site's name, or else its coordinates or the sample's id.</summary>
    public string Of(Sample sample) => _keys[sample.Index];

    public IEnumerable<Sample> VisitsInOtherRounds(Sample sample) =>
        _visits.Count == 0 || Position(sample) < 0 ? [] : OtherVisits(sample);

    /// <summary>The site's sample in the latest round before this sample's.</summary>
    public Sample? PreviousVisit(Sample sample) => _visits.Count == 0 ? null : LastBefore(sample);

    private static string? Infer(List<Sample> near) =>
        near.Select(sample => sample.Site).Min(StringComparer.Ordinal)
        ?? near.Select(sample =>
                $"{Figures.Degrees(sample.Place!.Value.Longitude)} {Figures.Degrees(sample.Place.Value.Latitude)}"
            )
            .Min(StringComparer.Ordinal);

    // These two are apart, so that their lambdas are not allocated for every sample where no site is revisited.
    private IEnumerable<Sample> OtherVisits(Sample sample) =>
        _visits[Of(sample)]
            .Where(visit =>
                visit.RoundId != sample.RoundId && (visit.Id != sample.Id || visit.DateOrMonth != sample.DateOrMonth)
            );

    private Sample? LastBefore(Sample sample) =>
        VisitsInOtherRounds(sample).LastOrDefault(visit => Position(visit) < Position(sample));

    private int Position(Sample sample) =>
        sample.RoundId is null ? -1 : _positions.GetValueOrDefault(sample.RoundId, -1);
}
