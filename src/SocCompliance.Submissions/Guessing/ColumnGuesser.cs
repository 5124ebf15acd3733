using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;

namespace SocCompliance.Submissions.Guessing;

/// <summary>Settles which header is which column, and in what unit. What stays in doubt is asked, or left out and named.</summary>
internal sealed class ColumnGuesser(Preview preview, HeaderNames names, IGuide guide)
{
    private static readonly (string Column, string Like)[] SameUnit =
    [
        ("top_cm", "bottom_cm"),
        ("predicted", "observed"),
        ("observed", "predicted"),
        ("lower", "predicted"),
        ("upper", "predicted"),
        ("sd", "predicted"),
    ];

    private readonly Dictionary<string, ColumnGuess> _taken = [];
    private readonly GuessTrials _trials = new(preview);

    /// <summary>Headers that are known to be none of our columns.</summary>
    public IReadOnlyCollection<string> Unused { get; init; } = [];

    /// <summary>Whether the table must hold the measurements, so that their column is asked for if it is not found.</summary>
    public bool NeedsCarbon { get; init; } = true;

    /// <param name="columns">Those to look for.</param>
    /// <param name="known">What is settled already. Of several for one column or header, the first counts.</param>
    public List<ColumnGuess> Settle(IReadOnlyList<Column> columns, IEnumerable<ColumnGuess>? known = null)
    {
        foreach (ColumnGuess guess in known ?? [])
        {
            if (!_taken.Values.Any(other => other.Header == guess.Header))
                _taken.TryAdd(guess.Column.Name, guess);
        }

        var candidates = columns
            .Where(column => !_taken.ContainsKey(column.Name))
            .Select(column =>
                preview
                    .Headers.Where(header => header != "" && !Unused.Contains(header))
                    .Distinct()
                    .Select(header => ColumnGuess.Of(column, header, names, preview))
                    .OfType<ColumnGuess>()
                    .Select(_trials.Doubting)
                    .ToList()
            )
            .Where(guesses => guesses.Count > 0)
            .OrderBy(guesses => guesses.Min(Rank))
            .ToList();
        candidates.ForEach(Pick);
        if (names == HeaderNames.Samples)
        {
            if (NeedsCarbon)
                AskForCarbon(columns);
            DropBoundsWithoutPrediction();
            DropFaulty(known ?? []);
            JoinLayersBySite();
        }

        foreach (
            ColumnGuess guess in _taken
                .Values.Where(guess => guess.LacksUnit)
                .OrderBy(guess => guess.Column.Name != "observed")
                .ToList()
        )
            SettleUnit(guess);
        return [.. columns.Select(column => _taken.GetValueOrDefault(column.Name)).OfType<ColumnGuess>()];
    }

    /// <summary>Our own name comes first, then a header that states its unit, and of those one in ours.</summary>
    private static int Rank(ColumnGuess guess) =>
        guess.Fit == Fit.Ours ? 0
        : guess.Fit == Fit.Doubtful ? 100
        : (
            guess.LacksUnit ? 30
            : guess.Why is null ? 10
            : 20
        )
            + 2 * (int)guess.Fit
            + (guess.IsInOurUnit ? 0 : 1);

    private void Pick(List<ColumnGuess> guesses)
    {
        if (
            guesses
                .Where(guess => !_taken.Values.Any(other => other.Header == guess.Header))
                .GroupBy(Rank)
                .MinBy(rank => rank.Key)
                ?.ToList()
            is not [var first, ..] best
        )
            return;
        string name = first.Column.Name;
        if (
            best.Count == 1
            && first.Fit != Fit.Doubtful
            && preview.Headers.Count(header => header == first.Header) == 1
        )
            _taken[name] = first;
        else if (guide.Ask($"Which column is {name}?", [.. best.Select(guess => guess.Header)]) is { } header)
            _taken[name] = best.Find(guess => guess.Header == header)!;
        else
            LeaveOut(
                first,
                $"It may be {string.Join(" or ", best.Select(guess => $"\"{guess.Header}\""))}{Caveat(first)}"
            );
    }

    private string Caveat(ColumnGuess guess) =>
        guess is { Column.Name: "soc_percent", Fit: Fit.Doubtful } && _trials.Carbonate is { } carbonate
            ? $", unless that is total carbon, as \"{carbonate}\" beside it suggests"
            : "";

    private void DropFaulty(IEnumerable<ColumnGuess> known)
    {
        foreach (ColumnGuess guess in _taken.Values.Except(known).ToList())
        {
            if (_trials.FaultOf(guess, _taken) is { } fault)
                LeaveOut(guess, fault);
        }
    }

    private void LeaveOut(ColumnGuess guess, string doubt)
    {
        string name = guess.Column.Name,
            effect = name == "coarse_fraction" ? " Until then, a stock from the bulk density counts no stones." : "";
        _taken.Remove(name);
        guide.Doubt(
            $"Left out: {name}. {doubt}; if so, name it under \"columns\"{(guess.IsInOurUnit ? "" : ", and its unit under \"units\"")}.{effect}"
        );
    }

    private void AskForCarbon(IReadOnlyList<Column> columns)
    {
        foreach (
            Column column in columns.Where(column =>
                column.Name is "observed" or "soc_percent"
                && !_taken.ContainsKey("observed")
                && !_taken.ContainsKey("soc_percent")
            )
        )
        {
            string[] free =
            [
                .. preview.Headers.Where(header =>
                    header != ""
                    && preview.Median(header) is not null
                    && !_taken.Values.Any(guess => guess.Header == header)
                ),
            ];
            if (
                free.Length > 0
                && guide.Ask(
                    $"Which column holds the measured {(column.Name == "observed" ? "stock of carbon" : "concentration of carbon")}?",
                    free
                )
                    is { } header
            )
                _taken[column.Name] = new ColumnGuess(column, header, Fit.Usual) is var guess
                    ? guess.WithUnit(preview) ?? guess
                    : guess;
        }
    }

    /// <summary>"Upper" and "Lower" are as often a layer's depths.</summary>
    private void DropBoundsWithoutPrediction()
    {
        foreach (
            ColumnGuess bound in _taken
                .Values.Where(guess => guess.Column.Name is "lower" or "upper" && !_taken.ContainsKey("predicted"))
                .ToList()
        )
            LeaveOut(bound, $"There are no predictions for \"{bound.Header}\" to bound, so it may be a depth");
    }

    /// <summary>A laboratory numbers each bag, and the layers of a core then share only their site.</summary>
    private void JoinLayersBySite()
    {
        if (
            !_taken.TryGetValue("site", out var site)
            || !_taken.TryGetValue("id", out var id)
            || (_taken.GetValueOrDefault("top_cm") ?? _taken.GetValueOrDefault(Samples.DepthRanges.Column))
                is not { } depth
        )
            return;
        var when = (_taken.GetValueOrDefault("round") ?? _taken.GetValueOrDefault("date"))?.Header ?? site.Header;
        var rows = preview
            .Cells(id.Header)
            .Zip(preview.Cells(site.Header).Zip(preview.Cells(when)), preview.Cells(depth.Header))
            .Where(row => row.First != "")
            .ToList();
        if (
            rows.DistinctBy(row => (row.First, row.Second)).Count() < rows.Count
            || rows.DistinctBy(row => (row.Second, row.Third)).Count() < rows.Count
            || rows.DistinctBy(row => row.Second).Count() == rows.Count
        )
            return;
        _taken.Remove("site");
        _taken["id"] = id with { Header = site.Header };
        guide.Tell($"Each layer has its own \"{id.Header}\", so the layers are joined by \"{site.Header}\".");
    }

    private void SettleUnit(ColumnGuess guess)
    {
        string name = guess.Column.Name;
        Quantity quantity = guess.Column.Quantity!;
        ColumnGuess? like = HeaderMatcher.HasUnit(guess.Header)
            ? null
            : SameUnit
                .Where(pair => pair.Column == name)
                .Select(pair => _taken.GetValueOrDefault(pair.Like))
                .FirstOrDefault(other => other?.Unit is not null && IsAlike(guess, other));
        if (like is not null)
        {
            _taken[name] = guess with { Unit = like.Unit, Why = $"it goes with \"{like.Header}\"" };
        }
        else if (name == "observed" && UnitByLaboratory(guess) is { } unit)
        {
            _taken[name] = guess with { Unit = unit, Why = "the laboratory columns give the same stock" };
        }
        else if (
            guide.Ask($"If \"{guess.Header}\" is {name}, what unit is it in?", [.. quantity.KnownUnits]) is { } answer
        )
        {
            _taken[name] = guess with { Unit = answer };
        }
        else
        {
            LeaveOut(guess, $"It may be \"{guess.Header}\", whose unit is not clear");
        }
    }

    /// <summary>Stocks in one unit are of one size. A depth's top or a spread may be far smaller than what it goes with.</summary>
    private bool IsAlike(ColumnGuess guess, ColumnGuess other) =>
        preview.Median(guess.Header) / preview.Median(other.Header) is { } ratio
        && ratio < 3
        && (ratio > 0.33 || guess.Column.Name is "top_cm" or "sd");

    private string? UnitByLaboratory(ColumnGuess stock)
    {
        if (
            (Values("soc_percent"), Values("bulk_density"), Values("bottom_cm"))
                is not
                ({ } carbon, { } density, { } bottom)
            || !_taken.TryGetValue("top_cm", out var top)
        )
            return null;
        var tops = Values("top_cm")
            ??
            [
                .. preview
                    .Numbers(top.Header)
                    .Select(depth => depth * Quantity.Centimetres.Factor(_taken["bottom_cm"].Unit!)),
            ];
        double? factor = Descriptive.Median(
            preview
                .Numbers(stock.Header)
                .Select(
                    (given, row) =>
                        given > 0 && (carbon[row], density[row], bottom[row] - tops[row]) is ({ } c, { } d, { } cm)
                            ? CarbonStock.FromBulkDensity(c, d, 0, cm) / given
                            : null
                )
                .OfType<double>()
        );
        return SoilUnits.Stock.KnownUnits.FirstOrDefault(unit =>
            factor / SoilUnits.Stock.Factor(unit) is > 0.95 and < 1.05
        );

        List<double?>? Values(string name) =>
            _taken.GetValueOrDefault(name) is { Unit: { } unit } guess
                ? [.. preview.Numbers(guess.Header).Select(value => value * guess.Column.Quantity!.Factor(unit))]
                : null;
    }
}
