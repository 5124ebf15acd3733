using System.Diagnostics.Metrics;

namespace SocCompliance.Service.Checks;

internal sealed class CheckMetrics
{
    public const string MeterName = "soccheck";

    private readonly Counter<long> _uploads;
    private readonly Histogram<double> _seconds;

    public CheckMetrics(IMeterFactory meters)
    {
        Meter meter = meters.Create(MeterName);
        _uploads = meter.CreateCounter<long>("soccheck.uploads", description: "Uploads that were accepted.");
        meter.CreateObservableGauge(
            "soccheck.queue.depth",
            () => QueueDepth,
            description: "Checks that wait or run, on all copies."
        );
        _seconds = meter.CreateHistogram<double>(
            "soccheck.check.duration",
            "s",
            "How long checks took, by their result."
        );
    }

    public int QueueDepth { get; set; }

    public void Accepted() => _uploads.Add(1);

    public void Checked(string result, double seconds) =>
        _seconds.Record(seconds, KeyValuePair.Create<string, object?>("result", result));
}
