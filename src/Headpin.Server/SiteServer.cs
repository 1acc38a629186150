using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.FileProviders;

namespace Headpin.Server;

/// <summary>A web server for the files of one folder, and nothing else.</summary>
public static class SiteServer
{
    // WebAssembly needs wasm-unsafe-eval; screens size bars and swatches with style attributes.
    private const string ContentSecurityPolicy =
        "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src-attr 'unsafe-inline'; img-src 'self' data: blob:; "
        + "object-src 'none'; base-uri 'self'; form-action 'none'; frame-ancestors 'none'";

    public static WebApplication Create(string folder, int port, bool onLocalNetwork)
    {
        // The empty builder reads no settings from the environment or the current folder, which could add addresses.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = folder });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            if (onLocalNetwork)
                kestrel.ListenAnyIP(port);
            else
                kestrel.Listen(IPAddress.Loopback, port);
        });
        builder.Services.AddResponseCompression();

        var app = builder.Build();
        app.Use((context, next) =>
        {
            var headers = context.Response.Headers;
            headers.ContentSecurityPolicy = ContentSecurityPolicy;
            headers.XContentTypeOptions = "nosniff";
            headers.CacheControl = "no-cache";
            return next(context);
        });
        if (onLocalNetwork)
            app.UseResponseCompression();

        var files = new FileServerOptions { FileProvider = new PhysicalFileProvider(folder) };
        files.StaticFileOptions.ContentTypeProvider = new FileExtensionContentTypeProvider
        {
            Mappings = { [".txt"] = "text/plain; charset=utf-8" },
        };
        app.UseFileServer(files);
        return app;
    }
}
