using System.Net;
using System.Text.RegularExpressions;

namespace SocCompliance.Tests.Service;

/// <summary>A browser without one: it keeps cookies, and sends each form with its token.</summary>
internal sealed partial class PageClient(string url) : IDisposable
{
    private string _token = "";

    public CookieContainer Cookies { get; } = new();

    /// <summary>Where the last answer pointed to.</summary>
    public string? Location { get; private set; }

    private HttpClient Client =>
        field ??= new HttpClient(
            new HttpClientHandler
            {
                AllowAutoRedirect = false,
                UseProxy = false,
                CookieContainer = Cookies,
            }
        )
        {
            BaseAddress = new Uri(url),
        };

    public static async Task<PageClient> SignedIn(RunningService service, string key)
    {
        var client = new PageClient(service.Url);
        await client.Get("/sign-in");
        await client.Post("/sign-in", ("key", key));
        await client.Get("/");
        return client;
    }

    public async Task<Answer> Get(string path) => await Read(await Client.GetAsync(path));

    public Task<byte[]> Download(string path) => Client.GetByteArrayAsync(path);

    /// <summary>A field of bytes is a file of that name.</summary>
    public async Task<Answer> Post(string path, params (string Name, object Value)[] fields)
    {
        using var form = new MultipartFormDataContent { { new StringContent(_token), "__RequestVerificationToken" } };
        foreach (var (name, value) in fields)
        {
            if (value is byte[] file)
                form.Add(new ByteArrayContent(file), "files", name);
            else
                form.Add(new StringContent((string)value), $"\"{name}\"");
        }

        return await Read(await Client.PostAsync(path, form));
    }

    public void Dispose() => Client.Dispose();

    [GeneratedRegex("name=\"__RequestVerificationToken\" value=\"([^\"]+)\"")]
    private static partial Regex Token();

    private async Task<Answer> Read(HttpResponseMessage response)
    {
        string text = await response.Content.ReadAsStringAsync();
        Location = response.Headers.Location?.ToString();
        _token = Token().Match(text) is { Success: true } found ? found.Groups[1].Value : _token;
        return new Answer(
            (int)response.StatusCode,
            WebUtility.HtmlDecode(text),
            response.Content.Headers.ContentType?.MediaType
        );
    }
}
