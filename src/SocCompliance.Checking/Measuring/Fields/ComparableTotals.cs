using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Measuring.Fields;

/// <summary>Every round's total stock on one and the same land. A total that grows by added land is no gain.</summary>
internal sealed class ComparableTotals(Study study)
{
    /// <summary>Whether any round's total comes from field means, which are the developer's word.</summary>
    public bool AreDeclared =>
        study.Rounds.Any(round => round.MapStock is null && round.Fields is { CanBeSummed: true, Project.Count: > 0 });

    /// <summary>In t C, in the rounds' order. Null unless every round has a total of the same land.</summary>
    public List<double>? OfEveryRound()
    {
        var totals = study.Rounds.Select(TotalOf).ToList();
        return totals.Contains(null) ? null : totals.ConvertAll(total => total!.Value);
    }

    private static double? MapTotal(RoundStudy round) => round.MapStock?.Total;

    private double? TotalOf(RoundStudy round)
    {
        ParcelGroup? mapped = study.Rounds.LastOrDefault(each => MapTotal(each) is not null)?.Map?.Project;
        if (MapTotal(round) is { } total)
            return round.Map!.Project.Equals(mapped) ? total : null;
        if (round.Fields is not { CanBeSummed: true, Project.Count: > 0 } fields || !FitsParcels(fields))
            return null;
        return mapped is null ? OnSharedFields(fields) : OnMappedParcels(fields, mapped);
    }

    private bool FitsParcels(RoundFields fields)
    {
        var parcels = new FieldsInParcels(study, fields);
        var tolerance = study.Thresholds.FieldsInParcels;
        if (parcels.ParcelsHa is null)
            return true;
        if (!tolerance.IsAtMost(fields.AreaHa, parcels.ParcelsHa))
            return false;
        if (!parcels.ShareIds)
            return true;
        return !parcels.WithoutField.Any()
            && fields.Project.All(field => tolerance.IsAtMost(field.Row.AreaHa, parcels.ParcelHa(field)));
    }

    /// <summary>Each field counts with its least area in any round, so that even a rounding adds no land.</summary>
    private double? OnSharedFields(RoundFields fields)
    {
        var tolerance = study.Thresholds.FieldsBetweenRounds;
        if (study.Rounds.Any(round => round.Fields?.Project.Count != fields.Project.Count))
            return null;
        var tonnes = new List<double>();
        foreach (Field field in fields.Project)
        {
            var areasHa = study.Rounds.Select(round => round.Fields!.Find(field.Id)?.Row.AreaHa).ToList();
            if (!areasHa.TrueForAll(areaHa => tolerance.AreEqual(areaHa, field.Row.AreaHa)))
                return null;
            tonnes.Add(areasHa.Min()!.Value * field.Row.Stock!.Value);
        }

        return Descriptive.Sum(tonnes);
    }

    /// <summary>Beside another round's map, the fields count with the areas of that map's parcels.</summary>
    private double? OnMappedParcels(RoundFields fields, ParcelGroup mapped)
    {
        if (!fields.Project.Select(field => field.Parcel).ToHashSet().SetEquals(mapped.Members))
            return null;
        var parcels = new FieldsInParcels(study, fields);
        double tonnes = Descriptive.Sum(fields.Project.Known(field => parcels.ParcelHa(field) * field.Row.Stock));
        double meanStock = tonnes / Descriptive.Sum(fields.Project.Known(parcels.ParcelHa));
        return meanStock * study.AreaOf(mapped);
    }
}
