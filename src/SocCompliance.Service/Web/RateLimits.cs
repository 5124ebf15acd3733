using System.Threading.RateLimiting;
using Microsoft.AspNetCore.RateLimiting;
using SocCompliance.Service.Workflow;

namespace SocCompliance.Service.Web;

/// <summary>Limits the requests a minute for each key, or for each address where there is no key.</summary>
internal static class RateLimits
{
    private const int AnonymousPerMinute = 600;

    public static void Configure(RateLimiterOptions limiter, ServiceOptions options)
    {
        limiter.RejectionStatusCode = 429;
        limiter.GlobalLimiter = PartitionedRateLimiter.Create(
            (HttpContext context) =>
            {
                string? key = context.RequestServices.GetRequiredService<Caller>().KeyIfAny?.Id;
                return RateLimitPartition.GetFixedWindowLimiter(
                    key ?? $"from {context.Connection.RemoteIpAddress}",
                    _ => new FixedWindowRateLimiterOptions
                    {
                        PermitLimit = key is null ? AnonymousPerMinute : options.RequestsPerMinute,
                        Window = TimeSpan.FromMinutes(1),
                    }
                );
            }
        );
    }
}
