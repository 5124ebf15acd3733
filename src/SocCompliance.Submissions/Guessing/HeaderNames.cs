using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Submissions.Guessing;

/// <summary>How well a header fits a column, best first.</summary>
internal enum Fit
{
    Ours,
    Usual,

    /// <summary>Taken only where no header fits better.</summary>
    Loose,

    /// <summary>It might mean something else, so only the user can say.</summary>
    Doubtful,
}

/// <summary>What people call our columns. A pattern is matched against the letters and digits of a header without its unit.</summary>
internal sealed partial class HeaderNames(params (string Column, string Usual, string? Loose, string? Doubtful)[] known)
{
    private const string Carbon =
            "(soc|toc|oc|orgc|corg|cos|cot|(soil|total)?organic(c|carbon)|carbon[eo]organi(que|co)|organischerkohlenstoff)",
        Number = "(id|no|nr|number|code|name|ref|reference|label)";
    private const string Measured = "(measured|observed|obs|actual|lab|field)",
        Modelled = "(predicted|pred|prediction|modell?ed|estimated|simulated)",
        Stock = $"({Carbon}|carbon|c)?stocks?|{Carbon}";

    private const string Interval = "(pi|pred|predicted|prediction|90)*";

    private const string Field = "(parcel|field|plot|paddock|polygon)";

    private const string Depth = "(soil|sampl(e|ing)|core)?depth|tiefe|profondeur|profundidade?";

    private static readonly ConcurrentDictionary<string, Regex> Patterns = [];

    public static HeaderNames Samples { get; } =
        new(
            (
                "id",
                $"(sample|core|point|proben?|muestra|amostra|echantillon){Number}?|id[0-9]",
                $"lab{Number}|name|label|code|fid",
                null
            ),
            ("site", $"site(id|no|code)|plot{Number}?|location(id|code)", null, null),
            (
                "round",
                "(sampling|monitoring)?(round|campaign)(id|no)?",
                "(sampl(e|ing)|survey)?(year|yr)|jahr|ano|annee",
                null
            ),
            ("role", "(data|sample)?(set|subset|split|partition|role)|use|purpose|traintest", null, null),
            ("fold", "(cv|k)fold|fold(id|no)", null, null),
            ("unit", "modell?ingunit(id)?|unit(id|name)", null, null),
            ("stratum", "strata|stratum(id|name)", null, null),
            (
                "date",
                "(sampl(e|ed|ing)|collect(ed|ion)|survey|field)(date|on|day)|date(of)?(sampl(e|ed|ing)|collect(ed|ion))|datum|fecha",
                "datetime|timestamp|day",
                null
            ),
            ("longitude", "(gps|wgs84|decimal)?(lon|long|lng|longitud|longitude)(dd|deg|degrees|wgs84|e)?", null, null),
            ("latitude", "(gps|wgs84|decimal)?(lat|latitud|latitude)(dd|deg|degrees|wgs84|n)?", null, null),
            ("x", "(utm)?(eastings?|east)|(utm|point|coord)x|x(utm|coord|coordinate)|utme|rechtswert", null, null),
            ("y", "(utm)?(northings?|north)|(utm|point|coord)y|y(utm|coord|coordinate)|utmn|hochwert", null, null),
            (
                "top_cm",
                "top|(top|upper|start|from|min)depth|(sample)?depth(top|upper|start|from|min)|hzntop",
                "from",
                null
            ),
            (
                "bottom_cm",
                "bottom|(bottom|lower|end|to|max)depth|(sample)?depth(bottom|lower|end|to|max)|hznbot",
                "to",
                Depth
            ),
            ("depth_range_cm", $"({Depth})(range|interval|increment|layer)?|layer|increment", null, null),
            (
                "observed",
                $"{Measured}({Stock})?|({Stock}){Measured}|({Carbon}|carbon|c)?stocks?",
                $"{Carbon}|ytrue|yobs",
                null
            ),
            ("predicted", $"{Modelled}({Stock})?|({Stock}){Modelled}", "ypred|yhat", $"{Modelled}.+|.+{Modelled}"),
            (
                "lower",
                $"{Interval}(lower|lwr|low|lo)(90|bound|limit|pi)*|(pred)?[qp]0?5",
                null,
                "(ci)?(lower|lwr)(ci|95|80)+|cilower"
            ),
            (
                "upper",
                $"{Interval}(upper|upr|high|hi)(90|bound|limit|pi)*|(pred)?[qp]95",
                null,
                "(ci)?(upper|upr)(ci|95|80)+|ciupper"
            ),
            ("sd", $"({Modelled}|predictive)(sd|std|stdev)|(sd|std){Modelled}", null, "std|stdev|standarddeviation"),
            (
                "soc_percent",
                $"{Measured}?{Carbon}(c|conc|concentration|content|percent|perc|pct)?",
                "(c|carbon)(conc|concentration|content|percent|perc|pct)?",
                null
            ),
            (
                "bulk_density",
                "(soil|dry|fine(earth|soil))?(bd|bulkdens|bulkdensity)|trd|trockenrohdichte|lagerungsdichte|densi(te|dad|dade)app?arente",
                null,
                null
            ),
            (
                "coarse_fraction",
                "coarse(fraction|fragments?)",
                null,
                "cf|cfvo|.*(stone|gravel|skelet|coarsefrag|coarsemat|coarseel|rockfrag|steine|steingehalt|cailloux|pedreg|cascalho).*|rock.*|(gt|over)?2mm.*|grava|frag(ment)?s?(vol.*)?"
            ),
            ("geometry", "geo|geom|thegeom|wkt|wktgeom|geojson", null, null),
            ("lab", "laboratory|labname", null, null),
            ("method", "(lab|laboratory|analysis|analytical)method", null, null)
        );

    public static HeaderNames Parcels { get; } =
        new(
            ("id", $"{Field}(id|no|nr|number|code)", "fid|objectid", null),
            ("name", "(parcel|field|paddock)(name)?", null, null),
            ("farm", "farm(id|name)", null, null),
            ("unit", "modell?ingunit(id)?|unit(id|name)", null, null),
            ("stratum", "strata|stratum(id|name)", null, null),
            ("enrolment_year", "enroll?(ment|ed)(year)?|yearenroll?ed", null, null),
            ("climate_zone", "climate", null, null),
            ("texture", "soiltexture|textureclass", null, null),
            ("clay_percent", "clay(content|pct|perc)?", null, null)
        );

    public static HeaderNames FieldMeans { get; } =
        new(
            ("id", $"{Field}(id|no|nr|number|code)", $"{Field}(name)?|name", null),
            ("area_ha", $"{Field}?(area|size)|hectares|acres", null, null),
            (
                "predicted",
                $"({Modelled}|map)?(mean|average|avg){Modelled}?({Stock})?|({Stock})(mean|average|avg)|{Modelled}({Stock})?",
                null,
                "(mean|average|avg|pred).+"
            )
        );

    public static HeaderNames OursOnly { get; } = new();

    public Fit? FitOf(string header, Column column)
    {
        // A header of one plain word, as most are, holds no unit to look for.
        bool isPlain = header.All(char.IsLetterOrDigit);
        string? unit = column.Quantity is { } quantity && !isPlain ? HeaderMatcher.UnitIn(header, quantity) : null;
        string bare = isPlain ? header : Asides().Replace(header, " ");
        bare =
            unit is not null && bare.LastIndexOf(unit, StringComparison.Ordinal) is > 0 and var at ? bare[..at] : bare;
        if (
            Names.Key(header.Replace("%", "percent", StringComparison.Ordinal)) == Names.Key(column.Name)
            || Names.Key(bare) == Names.Key(column.Name)
        )
            return Fit.Ours;

        // A slash that is not in a unit parts two languages.
        string[] keys = [.. bare.Split(" / ").Select(Names.Key)];
        var (_, usual, loose, doubtful) = Array.Find(known, entry => entry.Column == column.Name);
        return Fits(usual) ? Fit.Usual
            : Fits(loose) ? Fit.Loose
            : !Fits(doubtful) ? null
            // Stones are measured by mass or by volume, and only the second is our fraction.
            : column.Name == "coarse_fraction" && header.Contains("vol", StringComparison.OrdinalIgnoreCase) ? Fit.Usual
            : Fit.Doubtful;

        bool Fits(string? pattern) =>
            pattern is not null && keys.Any(key => key.Length < 60 && Whole(pattern).IsMatch(key));
    }

    /// <summary>There are more patterns than the framework's own cache holds.</summary>
    private static Regex Whole(string pattern) => Patterns.GetOrAdd(pattern, text => new Regex($"^({text})$"));

    /// <summary>Brackets, and a depth such as "0-30 cm".</summary>
    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]|[0-9]+ ?[-–_] ?[0-9]+ ?cm|(?<=[ _])0[-–_][0-9]+$")]
    private static partial Regex Asides();
}
