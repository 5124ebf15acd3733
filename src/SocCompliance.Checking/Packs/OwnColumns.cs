using System.Text.RegularExpressions;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Groups;
using SocCompliance.Formats.Tables;
using SocCompliance.Rules.Facts;
using SocCompliance.Rules.Loading;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Packs;

/// <summary>The columns that a pack adds to the samples and the parcels, and the inputs that they give their rows.</summary>
internal sealed partial class OwnColumns
{
    private const string OfSamples = "samples",
        OfParcels = "parcels";

    public OwnColumns(IReadOnlyDictionary<string, Section> byTable)
    {
        foreach (var (table, columns) in byTable.Where(entry => entry.Key is not (OfSamples or OfParcels)))
            throw columns.Error($"'{table}' is not a table that takes columns. Use {OfSamples} or {OfParcels}.");
        Further = new FurtherColumns(
            Read(byTable.GetValueOrDefault(OfSamples), SampleColumns.Known, typeof(GroupedSample)),
            Read(byTable.GetValueOrDefault(OfParcels), Parcel.Columns, typeof(GroupedParcel))
        );
    }

    public FurtherColumns Further { get; }

    public IEnumerable<Input> InputsOf(Type row)
    {
        if (row.IsAssignableTo(typeof(SampleRow)))
            return Further.Samples.Select(column => AsInput(column, owner => ((SampleRow)owner).Sample.Cell(column)));
        if (row.IsAssignableTo(typeof(ParcelRow)))
            return Further.Parcels.Select(column => AsInput(column, owner => ((ParcelRow)owner).Parcel.Cell(column)));
        return [];
    }

    private static PackInput AsInput(Column column, Func<object, object?> read) =>
        new(
            InputNames.Of(column.Name),
            column.IsNumeric ? InputType.Number : InputType.Text,
            $"the column ({column.Name})",
            read
        )
        {
            IsMeasured = true,
        };

    private static List<Column> Read(Section? columns, Column[] known, Type row) =>
        [
            .. (columns?.Entries ?? []).Select(entry =>
            {
                var (name, type) = entry;
                if (!ColumnName().IsMatch(name))
                    throw type.Error(
                        $"'{name}' cannot name a column. Use small letters, digits and _, as in land_cover."
                    );
                if (
                    Array.Exists(known, column => column.Name == name)
                    || row.GetProperty(InputNames.Of(name)) is not null
                )
                    throw type.Error($"These rows have '{name}' already. Take it out, or give yours another name.");
                return type.Text switch
                {
                    "text" => Column.Label(name),
                    "number" => Column.Number(name),
                    _ => throw type.Error($"'{type.Text}' is not a type of column. Use text or number."),
                };
            }),
        ];

    [GeneratedRegex("^[a-z][a-z0-9_]*$")]
    private static partial Regex ColumnName();
}
