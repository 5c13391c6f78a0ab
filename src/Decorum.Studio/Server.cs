using System.Net;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;

namespace Decorum.Studio;

/// <summary>Serves the page and its routes to this machine alone. No environment variable or settings file can move it off loopback.</summary>
internal sealed class Server(Routes routes, TextWriter errors)
{
    const string Policy =
        "default-src 'self'; img-src 'self' data: blob:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'";

    /// <summary>Runs until the process is told to stop.</summary>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="listening">Is told the address.</param>
    public void Run(int port, Action<string> listening)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder
            .WebHost.UseKestrelCore()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.Listen(IPAddress.Loopback, port);
                kestrel.AddServerHeader = false;
            });
        using WebApplication app = builder.Build();
        app.Run(Serve);
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or System.Net.Sockets.SocketException)
        {
            throw new DecorumException(
                Invariant($"port {port} is taken, or is not yours to use. Give another with --port, or leave it out.")
            );
        }
        listening(app.Urls.First() + "/");
        app.WaitForShutdown();
    }

    /// <summary>Another site's page can reach loopback too: under a name of its own, or with its own origin.</summary>
    static bool IsOwn(HttpContext context)
    {
        HttpRequest request = context.Request;
        return request.Host.Host.ToLowerInvariant() is "127.0.0.1" or "localhost"
            && (request.Host.Port ?? 80) == context.Connection.LocalPort
            && (request.Headers.Origin.Count == 0 || request.Headers.Origin == $"http://{request.Host}")
            && (request.Path == "/" || (string?)request.Headers["Sec-Fetch-Site"] is null or "same-origin" or "none");
    }

    static Task Send(HttpResponse response, string type, byte[]? body)
    {
        (response.StatusCode, response.ContentType, response.ContentLength) = body is null
            ? (404, null, 0)
            : (200, type, body.Length);
        return response.Body.WriteAsync(body).AsTask();
    }

    static Task Refuse(HttpResponse response, int status, string why)
    {
        (response.StatusCode, response.ContentType) = (status, "text/plain; charset=utf-8");
        return response.WriteAsync(why);
    }

    Task Serve(HttpContext context)
    {
        (HttpResponse response, string path) = (context.Response, context.Request.Path.Value ?? "/");
        (response.Headers.ContentSecurityPolicy, response.Headers.XContentTypeOptions, response.Headers.CacheControl) =
            (Policy, "nosniff", "no-store");
        return !IsOwn(context)
            ? Refuse(response, 403, "Studio answers only its own page. Open the address that it printed.")
            : path.Split('/') switch
            {
                ["", "api", var route] => Answer(context, route),
                ["", "textures", var key] => routes.Store.Texture(key) is var bytes
                    ? Send(response, bytes is [0xFF, ..] ? "image/jpeg" : "image/png", bytes)
                    : Task.CompletedTask,
                ["", ""] => Send(response, "text/html; charset=utf-8", Embedded.Find("page/index.html")),
                _ => Send(
                    response,
                    Path.GetExtension(path) switch
                    {
                        ".js" => "text/javascript",
                        ".css" => "text/css",
                        ".svg" => "image/svg+xml",
                        _ => "text/plain; charset=utf-8",
                    },
                    Embedded.Find("page" + path)
                ),
            };
    }

    async Task Answer(HttpContext context, string route)
    {
        try
        {
            ViewRequest ask = (
                context.Request is { Method: "POST" } request && request.HasJsonContentType()
                    ? await request.ReadFromJsonAsync<ViewRequest>(Wire.Json)
                    : null
            ) ?? throw new JsonException();
            await Send(context.Response, "application/json", routes.Answer(route, ask));
        }
        catch (Exception error) when (error is JsonException or BadHttpRequestException or ArgumentException)
        {
            await Refuse(
                context.Response,
                400,
                "This route takes a POST of JSON, as Studio's page sends it, of at most 30 MB."
            );
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            await errors.WriteLineAsync($"Studio failed on \"{route}\": {error.Message}");
            await Refuse(context.Response, 500, error.Message);
        }
    }
}
