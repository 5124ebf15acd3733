using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Measuring.Fields;

/// <summary>A round's field means: which rows are fields, their parcels, and the stocks that they give.</summary>
internal sealed class RoundFields
{
    private readonly HashSet<FieldMean> _totals;
    private readonly HashSet<Parcel> _enrolled;
    private readonly OrderedDictionary<string, Field> _fields = new(Field.Ids);
    private readonly Dictionary<FieldMean, FieldMean> _repeated = [];

    public RoundFields(Study study, RoundStudy round, FieldMeanTable table)
    {
        (Round, Table) = (round, table);
        _totals = TotalRows.Among(table.Rows);
        _enrolled = [.. round.Parcels];
        var byId = study.Parcels.ToLookup(parcel => parcel.GivenId, Field.Ids);
        var byName = study.Parcels.ToLookup(parcel => parcel.Name, Field.Ids);
        foreach (FieldMean row in table.Rows.Where(row => row.Id is not null && !IsTotal(row)))
        {
            Parcel? parcel = byId[row.Id].FirstOrDefault() ?? (byName[row.Id].ToList() is [var only] ? only : null);
            string id = parcel?.GivenId ?? row.Id!;
            if (!_fields.TryAdd(id, new Field(id, row, parcel)))
                _repeated[row] = _fields[id].Row;
        }

        Project = [.. All.Where(field => IsEnrolled(field) && !field.IsBaseline)];
        bool repeatsAgree = _repeated.All(pair =>
            pair.Key.AreaHa == pair.Value.AreaHa && pair.Key.Stock == pair.Value.Stock
        );
        CanBeSummed = repeatsAgree && All.All(field => field.Row.IsComplete);
    }

    public RoundStudy Round { get; }

    public FieldMeanTable Table { get; }

    public IReadOnlyList<Field> All => _fields.Values;

    /// <summary>Those that count for the round's total: no control site, and no parcel that enrols later.</summary>
    public IReadOnlyList<Field> Project { get; }

    /// <summary>Whether every field has one area and one mean. Otherwise a total would be a guess.</summary>
    public bool CanBeSummed { get; }

    public double? AreaHa => CanBeSummed ? Descriptive.Sum(Project.Known(each => each.Row.AreaHa)) : null;

    public double? MeanStock => Tonnes(Project) / AreaHa;

    public Field? Find(string id) => _fields.GetValueOrDefault(id);

    public bool IsTotal(FieldMean row) => _totals.Contains(row);

    public bool IsEnrolled(Field field) => field.Parcel is null || _enrolled.Contains(field.Parcel);

    /// <summary>The earlier row of the same field.</summary>
    public FieldMean? RepeatedBy(FieldMean row) => _repeated.GetValueOrDefault(row);

    /// <summary>Of the project and the control sites, if they can be summed, and of each field that is beyond doubt.</summary>
    public IEnumerable<AreaStock> Stocks
    {
        get
        {
            HashSet<FieldMean> givenTwice = CanBeSummed ? [] : [.. _repeated.Values];
            AreaStock?[] sums = !CanBeSummed
                ? []
                :
                [
                    StockOf(Round.Subject, Project),
                    StockOf(
                        SubjectNames.Baseline(Round.Id),
                        [.. All.Where(each => IsEnrolled(each) && each.IsBaseline)]
                    ),
                ];
            var fields = All.Where(each => each.Row.IsComplete && !givenTwice.Contains(each.Row))
                .Select(each => StockOf(SubjectNames.Parcel(Round.Id, each.Id), [each]));
            return sums.Concat(fields).OfType<AreaStock>();
        }
    }

    private static AreaStock? StockOf(string subject, IReadOnlyList<Field> fields) =>
        fields.Count == 0
            ? null
            : new AreaStock(
                subject,
                Tonnes(fields) / Descriptive.Sum(fields.Known(field => field.Row.AreaHa)),
                Tonnes(fields)
            );

    private static double Tonnes(IEnumerable<Field> fields) =>
        Descriptive.Sum(fields.Known(field => field.Row.AreaHa * field.Row.Stock));
}
