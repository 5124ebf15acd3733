namespace SocCompliance.Reports.Plots;

/// <summary>How a series is drawn. Each differs in shape, so colour is never the only signal.</summary>
internal enum Mark
{
    Dots,

    /// <summary>For what is wrong.</summary>
    Crosses,
    Line,

    /// <summary>For a reference, such as the 1:1 line or a limit.</summary>
    DashedLine,
    DottedLine,

    /// <summary>A thin stroke from each point's Y to its To.</summary>
    Ranges,

    /// <summary>A bar from each point's Y to its To.</summary>
    Bars,
}

internal sealed record PlotPoint(double X, double Y, double To = double.NaN);

internal sealed record Series(string Name, Mark Mark, IReadOnlyList<PlotPoint> Points);

/// <summary>A plot as data, so that the reports can draw any standard's. The caption says what to look for.</summary>
internal sealed record Plot(
    string Subject,
    string Title,
    string Caption,
    string XLabel,
    string YLabel,
    IReadOnlyList<Series> Series
)
{
    /// <summary>Where the axis is one of names, each point's X is an index into these.</summary>
    public IReadOnlyList<string>? XNames { get; init; }

    public IReadOnlyList<string>? YNames { get; init; }

    public bool YIncludesZero { get; init; }

    /// <summary>Whether X is a date's day number.</summary>
    public bool XIsDate { get; init; }
}
