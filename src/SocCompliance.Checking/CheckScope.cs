using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking;

/// <summary>What a bundle declares, and the versions of the standards that it is checked against.</summary>
/// <param name="Declaration">As filed, or as guessed.</param>
/// <param name="Checked">In the order of a report.</param>
/// <param name="Columns">Those that packs add to the tables.</param>
/// <param name="Sections">The schema of the standards' own declarations.</param>
internal sealed record CheckScope(
    Declaration Declaration,
    IReadOnlyList<Pack> Checked,
    FurtherColumns Columns,
    SchemaCheck Sections
)
{
    /// <param name="bundle">With a declaration or without.</param>
    /// <param name="name">The project's, if nothing declares it.</param>
    /// <param name="asked">The standards to check against; if there are none, those that are declared.</param>
    /// <param name="catalogue">Has the standards.</param>
    public static CheckScope Of(Bundle bundle, string name, IReadOnlyCollection<string> asked, Catalogue catalogue)
    {
        SchemaCheck? schema = null;
        Declaration declaration = bundle.HasDeclaration
            ? Declaration.Read(bundle, SchemaOf)
            : Filing.Guess(bundle, name, catalogue.FindAll(asked), catalogue);
        JsonSection declared = declaration.Json["standards"];
        List<Pack> involved = Involved(declared);
        return new CheckScope(
            declaration,
            [.. Catalogue.InOrder(asked.Count > 0 ? catalogue.FindAll(asked, declared) : involved)],
            Together(involved.Prepend(catalogue.Data).Select(pack => pack.Settings.Columns.Further)),
            SchemaOf(declared)
        );

        SchemaCheck SchemaOf(JsonSection sections) =>
            schema ??= SubmissionSchema.OfSections(catalogue.Ids, Involved(sections));

        // A standard that is declared and not checked still has its keys and its columns in the bundle.
        List<Pack> Involved(JsonSection sections)
        {
            List<Pack> packs = catalogue.FindAll(asked, sections);
            var others = sections
                .Entries.Select(entry => entry.Name)
                .Intersect(catalogue.Ids)
                .Except(packs.Select(pack => pack.Id));
            return [.. packs, .. catalogue.FindAll(others, sections)];
        }
    }

    private static FurtherColumns Together(IEnumerable<FurtherColumns> all) =>
        all.Aggregate(
            (first, second) =>
                new FurtherColumns(Together(first.Samples, second.Samples), Together(first.Parcels, second.Parcels))
        );

    private static List<Column> Together(IEnumerable<Column> first, IEnumerable<Column> second)
    {
        List<Column> columns = [.. first.Concat(second).DistinctBy(column => (column.Name, column.Type))];
        return columns.GroupBy(column => column.Name).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new UsageException(
                $"One pack reads the column '{twice.Key}' as text, and another as a number. Rename it in one."
            )
            : columns;
    }
}
