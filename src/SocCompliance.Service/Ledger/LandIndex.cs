using SocCompliance.Service.Store;

namespace SocCompliance.Service.Ledger;

/// <summary>Finds the uploads whose land overlaps another's.</summary>
internal sealed class LandIndex(StoreContext store)
{
    // Slivers that add up to this share of the land are no accident of two surveys.
    private const double MostSliverShare = 0.1;

    /// <summary>The hectares that each of these uploads shares with one, where that is more than slivers.</summary>
    public async Task<Dictionary<string, double>> Overlaps(string uploadId, double areaHa, IQueryable<string> among)
    {
        var pairs = await (
            from own in store.Land
            where own.UploadId == uploadId
            join other in store.Land on own.Cell equals other.Cell
            where other.West < own.East && other.East > own.West && other.South < own.North && other.North > own.South
            where among.Any(id => id == other.UploadId)
            select new
            {
                other.UploadId,
                Own = own.Shape,
                Other = other.Shape,
            }
        ).ToListAsync();
        return pairs
            .GroupBy(pair => pair.UploadId, pair => LandGrid.Shared(pair.Own, pair.Other))
            .Select(upload =>
                (upload.Key, AllHa: upload.Sum(shared => shared.AllHa), WideHa: upload.Sum(shared => shared.WideHa))
            )
            .Where(shared => shared.WideHa > 0 || shared.AllHa > MostSliverShare * areaHa)
            .ToDictionary(shared => shared.Key, shared => shared.AllHa);
    }

    /// <summary>The issuances in force on this land or this submission, oldest first.</summary>
    public async Task<List<IssuedLand>> Issued(Upload upload, double areaHa)
    {
        var inForce = store.Issuances.Where(issuance => issuance.CancelledAt == null);
        var shared = await Overlaps(
            upload.Id,
            areaHa,
            inForce
                .Where(issuance => issuance.SubmissionId != upload.SubmissionId)
                .Select(issuance => issuance.UploadId)
        );
        string[] others = [.. shared.Keys];
        var issuances = await inForce
            .Where(issuance => issuance.SubmissionId == upload.SubmissionId || others.Contains(issuance.UploadId))
            .OrderBy(issuance => issuance.At)
            .ToListAsync();
        return issuances.ConvertAll(issuance => new IssuedLand(
            issuance,
            shared.GetValueOrDefault(issuance.UploadId, issuance.AreaHa)
        ));
    }
}

internal sealed record IssuedLand(Issuance Issuance, double SharedHa);
