using Microsoft.Extensions.Logging;

namespace SocCompliance.Service;

/// <summary>All that the service itself logs. A key appears only by its id.</summary>
internal static partial class LogMessages
{
    [LoggerMessage(LogLevel.Information, "Accepted upload {UploadId} from key {KeyId}")]
    public static partial void Accepted(this ILogger log, string uploadId, string keyId);

    [LoggerMessage(LogLevel.Information, "Checked upload {UploadId}: {Result} in {Seconds} s")]
    public static partial void Checked(this ILogger log, string uploadId, string result, double seconds);

    [LoggerMessage(LogLevel.Warning, "The database or a disk is not available: {Cause}")]
    public static partial void Unavailable(this ILogger log, string cause);

    [LoggerMessage(LogLevel.Warning, "A sign-in through OpenID Connect failed: {Cause}")]
    public static partial void SignInFailed(this ILogger log, string? cause);

    [LoggerMessage(LogLevel.Error, "The queue ran into a fault")]
    public static partial void QueueFaulted(this ILogger log, Exception error);

    [LoggerMessage(LogLevel.Error, "A check ended in a fault: {Trace}")]
    public static partial void CheckFaulted(this ILogger log, string trace);

    [LoggerMessage(LogLevel.Error, "A request ended in a fault")]
    public static partial void RequestFaulted(this ILogger log, Exception error);
}
