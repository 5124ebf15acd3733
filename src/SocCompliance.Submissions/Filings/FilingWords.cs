using System.Text.RegularExpressions;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;
using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions.Filings;

/// <summary>A header that a standard's filings use for one of our columns. A lower rank is a better header.</summary>
internal sealed record KnownHeader(Column Column, string Header, string? Unit, int Rank);

/// <summary>The words and layouts of some standards' filings, from their <c>filing.json</c>. An earlier file ranks first.</summary>
internal sealed partial class FilingWords
{
    public const string File = "filing.json";

    private static readonly Lazy<SchemaCheck> Schema = new(() =>
        new SchemaCheck(typeof(FilingWords).Assembly.GetManifestResourceStream("filing.schema.json")!)
    );

    private readonly IReadOnlyList<JsonSection> _files;
    private readonly Dictionary<string, string[]> _phrases;

    public FilingWords(IReadOnlyList<JsonSection> files)
    {
        _files = files;
        Samples = [.. files.SelectMany(file => HeadersIn(file["samples"], SampleColumns.Known, File))];
        FieldMeans = [.. files.SelectMany(file => HeadersIn(file["fieldMeans"], FieldMeanTable.Columns, File))];
        _phrases = files
            .SelectMany(file => file["names"].Entries)
            .GroupBy(kind => kind.Name)
            .ToDictionary(
                kinds => kinds.Key,
                kinds =>
                    kinds.SelectMany(kind => kind.Value.AsItems!).Select(word => Spaced(word.AsText ?? "")).ToArray()
            );
    }

    public IReadOnlyList<KnownHeader> Samples { get; }

    public IReadOnlyList<KnownHeader> FieldMeans { get; }

    /// <summary>As they were given, for what they say of reports.</summary>
    public IReadOnlyList<JsonSection> Files => _files;

    public double? TopCm => _files.Select(file => file.Number("topCm")).FirstOrDefault(depth => depth is not null);

    public bool DatesAreDayFirst =>
        _files.Select(file => file.Flag("dayFirst")).FirstOrDefault(flag => flag is not null) == true;

    /// <summary>Reads a user's own file of words.</summary>
    /// <exception cref="BundleException">It breaks the schema, or names a column or a unit that we do not have.</exception>
    public static JsonSection Read(BundleFile file)
    {
        using var json = new JsonFile(file, Limits.DeclarationBytes);
        Schema.Value.Enforce(json);
        var words = new JsonSection(json.Root.Clone(), "");
        HeadersIn(words["samples"], SampleColumns.Known, file.Path);
        HeadersIn(words["fieldMeans"], FieldMeanTable.Columns, file.Path);
        return words;
    }

    /// <summary>The year in a name, if it has exactly one.</summary>
    public static string? YearIn(string name) =>
        Year().Matches(name).Select(year => year.Value).Distinct().ToList() is [var only] ? only : null;

    /// <summary>Whether a text is one of those listed under a key such as <c>received</c>.</summary>
    public bool Lists(string key, string text) =>
        _files.Any(file => file.Texts(key)?.Any(word => Names.Same(word, text)) == true);

    /// <summary>Whether a name has one of the words of a kind such as <c>training</c>.</summary>
    public bool Show(string kind, string name) =>
        Spaced(name) is var words
        && _phrases.GetValueOrDefault(kind, []).Any(phrase => words.Contains(phrase, StringComparison.Ordinal));

    /// <summary>Our role for a file's word, with the word's place in that role's list.</summary>
    public (string Role, int Rank)? RoleOf(string word) =>
        _files
            .SelectMany(file => file["roles"].Entries)
            .SelectMany(role =>
                role.Value.AsItems!.Select((known, rank) => (role.Name, Word: known.AsText ?? "", rank))
            )
            .Where(known => Names.Same(known.Word, word))
            .Select(known => ((string, int)?)(known.Name, known.rank))
            .FirstOrDefault();

    private static List<KnownHeader> HeadersIn(JsonSection table, IReadOnlyList<Column> columns, string file) =>
        [
            .. table.Entries.SelectMany(entry =>
            {
                Column column = columns.FirstOrDefault(column => column.Name == entry.Name)
                    ?? throw new BundleException(
                        file,
                        entry.Value.Key,
                        $"It is not one of our column names.{Names.Suggest(entry.Name, [.. columns.Select(known => known.Name)])}"
                    );
                string? unit = entry.Value.Text("unit");
                if (unit is not null && column.Quantity?.Factor(unit) is null)
                    throw new BundleException(
                        file,
                        $"{entry.Value.Key}.unit",
                        $"'{unit}' is not a unit of this column. Correct it."
                    );
                return (entry.Value.Texts("headers") ?? []).Select(
                    (header, rank) => new KnownHeader(column, header, unit, rank)
                );
            }),
        ];

    /// <summary>The name's words in lower case, each between spaces, so that "lab" is not found in "label".</summary>
    private static string Spaced(string name) =>
        $" {string.Join(' ', Word().Matches(Accents.Fold(name)).Select(word => word.Value)).ToLowerInvariant()} ";

    [GeneratedRegex(@"\p{Lu}?\p{Ll}+|\p{Lu}+(?!\p{Ll})|\p{Lo}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex("(?<![0-9])(19[5-9][0-9]|20[0-9]{2})(?![0-9])")]
    private static partial Regex Year();
}
