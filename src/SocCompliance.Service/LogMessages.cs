using Microsoft.Extensions.Logging;

namespace SocCompliance.Service;

/// <summary>All that the service itself logs. A key appears only by its id.</summary>
internal static partial class LogMessages
{
    [LoggerMessage(LogLevel.Information, "Accepted upload {UploadId} from key {KeyId}")]
    public static partial void Accepted(this ILogger log, string uploadId, string keyId);

    [LoggerMessage(LogLevel.Information, "Checked upload {UploadId}: {Result} in {Seconds} s")]
    public static partial void Checked(this ILogger log, string uploadId, string result, double seconds);

    [LoggerMessage(LogLevel.Warning, "Upload {UploadId} was not scheduled; the next sweep sees to it")]
    public static partial void LeftToSweep(this ILogger log, Exception? error, string uploadId);

    [LoggerMessage(LogLevel.Warning, "A sweep failed")]
    public static partial void SweepFailed(this ILogger log, Exception error);

    [LoggerMessage(LogLevel.Error, "A check ended in a fault")]
    public static partial void CheckFaulted(this ILogger log, Exception error);

    [LoggerMessage(LogLevel.Error, "A request ended in a fault")]
    public static partial void RequestFaulted(this ILogger log, Exception error);
}
