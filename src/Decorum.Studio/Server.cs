using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace Decorum.Studio;

/// <summary>
/// Serves the page and its routes to this machine alone. No environment variable or settings file can move it off
/// loopback.
/// </summary>
internal sealed class Server(Routes routes, TextWriter errors)
{
    const string ContentSecurityPolicy =
        "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; "
        + "frame-ancestors 'none'; base-uri 'none'; form-action 'none'";
    const string PlainText = "text/plain; charset=utf-8";
    const int DefaultHttpPort = 80;
    const byte FirstByteOfJpeg = 0xFF;

    /// <summary>Runs until the process is told to stop.</summary>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="listening">Is told the address.</param>
    public void Run(int port, Action<string> listening)
    {
        using WebApplication app = Build(port);
        app.Run(Serve);
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new DecorumException(
                Invariant($"port {port} is taken, or is not yours to use. Give another with --port, or leave it out.")
            );
        }
        listening(app.Urls.First() + "/");
        app.WaitForShutdown();
    }

    static WebApplication Build(int port)
    {
        // The empty builder is the one that reads no configuration.
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, port);
            kestrel.AddServerHeader = false;
        });
        return builder.Build();
    }

    Task Serve(HttpContext context)
    {
        HttpResponse response = context.Response;
        response.Headers.ContentSecurityPolicy = ContentSecurityPolicy;
        response.Headers.XContentTypeOptions = "nosniff";
        response.Headers.CacheControl = "no-store";
        if (!IsFromOwnPage(context))
        {
            const string Why = "Studio answers only its own page. Open the address that it printed.";
            return Refuse(response, StatusCodes.Status403Forbidden, Why);
        }

        string path = context.Request.Path.Value ?? "/";
        return path.Split('/') switch
        {
            ["", "api", var route] => Answer(context, route),
            ["", "textures", var key] => SendTexture(response, key),
            ["", ""] => Send(response, "text/html; charset=utf-8", Embedded.Find("page/index.html")),
            _ => Send(response, ContentTypeOf(path), Embedded.Find("page" + path)),
        };
    }

    /// <summary>Another site's page can reach loopback too: under a name of its own, or with its own origin.</summary>
    static bool IsFromOwnPage(HttpContext context)
    {
        HttpRequest request = context.Request;
        if (request.Host.Host.ToLowerInvariant() is not ("127.0.0.1" or "localhost"))
            return false;
        if ((request.Host.Port ?? DefaultHttpPort) != context.Connection.LocalPort)
            return false;
        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}")
            return false;

        // A link on another site may open the page, and nothing else.
        string? site = request.Headers["Sec-Fetch-Site"];
        return request.Path == "/" || site is null or "same-origin" or "none";
    }

    async Task Answer(HttpContext context, string route)
    {
        try
        {
            ViewRequest request = await ReadBody(context.Request);
            await Send(context.Response, "application/json", routes.Answer(route, request));
        }
        catch (Exception error) when (error is JsonException or BadHttpRequestException or ArgumentException)
        {
            const string Why = "This route takes a POST of JSON, as Studio's page sends it, of at most 30 MB.";
            await Refuse(context.Response, StatusCodes.Status400BadRequest, Why);
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            await errors.WriteLineAsync($"Studio failed on \"{route}\": {error.Message}");
            await Refuse(context.Response, StatusCodes.Status500InternalServerError, error.Message);
        }
    }

    /// <exception cref="JsonException">It is not a POST of a request in JSON.</exception>
    static async Task<ViewRequest> ReadBody(HttpRequest request)
    {
        if (request.Method != "POST" || !request.HasJsonContentType())
            throw new JsonException();
        return await request.ReadFromJsonAsync<ViewRequest>(Wire.Json) ?? throw new JsonException();
    }

    Task SendTexture(HttpResponse response, string key)
    {
        byte[]? image = routes.Store.Texture(key);
        return Send(response, image is [FirstByteOfJpeg, ..] ? "image/jpeg" : "image/png", image);
    }

    static string ContentTypeOf(string path) =>
        Path.GetExtension(path) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => PlainText,
        };

    /// <summary>Sends a body, or "not found" if it is null.</summary>
    static Task Send(HttpResponse response, string contentType, byte[]? body)
    {
        response.StatusCode = body is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        response.ContentType = body is null ? null : contentType;
        response.ContentLength = body?.Length ?? 0;
        return response.Body.WriteAsync(body).AsTask();
    }

    static Task Refuse(HttpResponse response, int status, string why)
    {
        response.StatusCode = status;
        response.ContentType = PlainText;
        return response.WriteAsync(why);
    }
}
