using Microsoft.AspNetCore.StaticFiles;
using Microsoft.Extensions.FileProviders;
using Microsoft.Net.Http.Headers;

namespace Headpin.Server;

/// <summary>
/// Serves a folder's files, each from the compressed copy beside it if there is one that is accepted.
/// </summary>
internal sealed class SiteFiles(IFileProvider folder) : IContentTypeProvider
{
    /// <summary>The smallest first.</summary>
    private static readonly (string Coding, string Ending)[] Copies = [("br", ".br"), ("gzip", ".gz")];

    private readonly FileExtensionContentTypeProvider types = new()
    {
        Mappings = { [".txt"] = "text/plain; charset=utf-8" },
    };

    public static bool IsCompressedCopy(string path) => CodingOf(path) is not null;

    public void ServeOn(IApplicationBuilder app)
    {
        app.UseDefaultFiles(new DefaultFilesOptions { FileProvider = folder });
        app.Use((context, next) =>
        {
            if (IsCompressedCopy($"{context.Request.Path}"))
                return Results.NotFound().ExecuteAsync(context);

            context.Request.Path = BestCopy(context.Request);
            context.Response.Headers.Vary = HeaderNames.AcceptEncoding;
            return next(context);
        });
        app.UseStaticFiles(new StaticFileOptions
        {
            FileProvider = folder,
            ContentTypeProvider = this,
            OnPrepareResponse = file => file.Context.Response.Headers.ContentEncoding = CodingOf(file.File.Name),
        });
    }

    /// <summary>A copy has the type of the file that it is a copy of.</summary>
    public bool TryGetContentType(string subpath, out string contentType)
    {
        var original = IsCompressedCopy(subpath) ? Path.ChangeExtension(subpath, null) : subpath;
        return types.TryGetContentType(original, out contentType!);
    }

    private static string? CodingOf(string path) =>
        Array.Find(Copies, copy => path.EndsWith(copy.Ending, StringComparison.OrdinalIgnoreCase)).Coding;

    private PathString BestCopy(HttpRequest request)
    {
        var accepted = request.GetTypedHeaders().AcceptEncoding;
        foreach (var (coding, ending) in Copies)
        {
            var path = request.Path.Value + ending;
            var isAccepted = accepted.Any(offer =>
                offer.Quality != 0 && offer.Value.Equals(coding, StringComparison.OrdinalIgnoreCase));
            if (isAccepted && folder.GetFileInfo(path).Exists)
                return new PathString(path);
        }
        return request.Path;
    }
}
