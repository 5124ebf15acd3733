using System.Diagnostics;
using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

internal sealed record Answer(int Status, string Text, string? MediaType)
{
    public JsonNode Json => JsonNode.Parse(Text)!;

    /// <summary>Of a gate: "open", or all that keeps it shut.</summary>
    public string Why =>
        this["issuable"] == "true"
            ? "open"
            : string.Join(
                " | ",
                Json["blocking"]!.AsArray().Select(blocker => $"{blocker!["rule"] ?? blocker["message"]}")
            );

    public string this[string key] => Json[key]?.ToString() ?? "";
}

/// <summary>A real <c>soccheck serve</c> on a free loopback port.</summary>
internal sealed class RunningService : IDisposable
{
    private const string Listening = "Listening on ";

    private readonly Process _process;
    private readonly StringBuilder _log = new();

    public RunningService(TestStore store, params string[] flags)
        : this(store.Scratch, Listening, ["serve", "--urls", "http://127.0.0.1:0", .. store.Flags, .. flags]) { }

    private RunningService(string temporary, string lead, string[] arguments)
    {
        var address = new TaskCompletionSource<string>();
        _process = Process.Start(
            new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "soccheck.dll"), .. arguments])
            {
                RedirectStandardError = true,
                RedirectStandardOutput = true,
                Environment = { ["TMPDIR"] = temporary },
            }
        )!;
        _process.OutputDataReceived += (_, line) => Note(line.Data);
        _process.ErrorDataReceived += (_, line) =>
        {
            Note(line.Data);
            if (line.Data is null || line.Data.StartsWith(lead, StringComparison.Ordinal))
                address.TrySetResult(line.Data?[lead.Length..] ?? "");
        };
        _process.BeginErrorReadLine();
        _process.BeginOutputReadLine();
        Url = address.Task.Result.Length > 0 ? address.Task.Result : throw new InvalidOperationException(Log);
        Client = new HttpClient(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false })
        {
            BaseAddress = new Uri(Url),
        };
    }

    public string Url { get; }

    public HttpClient Client { get; }

    public string Log
    {
        get
        {
            lock (_log)
                return _log.ToString();
        }
    }

    /// <summary><c>soccheck open</c>, whose <see cref="Url"/> is the link that it prints.</summary>
    public static RunningService Open(string temporary, params string[] arguments) =>
        new(temporary, "Open ", ["open", .. arguments]);

    public static async Task Until(Func<Task<bool>> isSo)
    {
        for (var waited = Stopwatch.StartNew(); !await isSo(); await Task.Delay(100))
            waited.Elapsed.ShouldBeLessThan(TimeSpan.FromMinutes(3));
    }

    public static byte[] Zip(string folder)
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(folder, zip);
        return zip.ToArray();
    }

    public static byte[] Fixture(string name) => Zip(Repository.Fixture(name));

    /// <summary>Gets a path under the submissions, or posts a zip or JSON to it.</summary>
    public async Task<Answer> Call(string? key, string path, object? body = null, string? idempotencyKey = null)
    {
        using var request = new HttpRequestMessage(
            body is null ? HttpMethod.Get : HttpMethod.Post,
            path.StartsWith('/') ? path : $"/api/v1/submissions/{path}"
        );
        request.Content = body switch
        {
            null => null,
            byte[] zip => new ByteArrayContent(zip),
            _ => JsonContent.Create(body),
        };
        request.Headers.Authorization = key is null ? null : new("Bearer", key);
        request.Headers.ExpectContinue = body is byte[] { Length: > 1 << 20 };
        if (idempotencyKey is not null)
            request.Headers.Add("Idempotency-Key", idempotencyKey);
        using HttpResponseMessage response = await Client.SendAsync(request);
        response.StatusCode.ShouldNotBe(HttpStatusCode.InternalServerError, Log);
        return new Answer(
            (int)response.StatusCode,
            await response.Content.ReadAsStringAsync(),
            response.Content.Headers.ContentType?.MediaType
        );
    }

    public async Task<Answer> Finished(string key, string id)
    {
        for (var waited = Stopwatch.StartNew(); waited.Elapsed < TimeSpan.FromMinutes(3); await Task.Delay(100))
        {
            if (await Call(key, id) is var status && status["state"] is "done" or "rejected")
                return status;
        }

        throw new TimeoutException(Log);
    }

    public async Task<string> Checked(string key, byte[] zip, string path = "") =>
        (await Finished(key, (await Call(key, path, zip))["id"]))["id"];

    /// <summary>On Unix this is SIGKILL.</summary>
    public void Kill()
    {
        _process.Kill();
        _process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        Client.Dispose();
        _process.Dispose();
    }

    private void Note(string? line)
    {
        lock (_log)
            _log.AppendLine(line);
    }
}
