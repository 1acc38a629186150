namespace Headpin.Server.Tests;

public class SiteFilesTests(LocalServer server) : IClassFixture<LocalServer>
{
    [Theory]
    [InlineData("game.wasm", "gzip, deflate, br", "game.wasm.br", "br", "application/wasm")]
    [InlineData("game.wasm", "gzip, deflate", "game.wasm.gz", "gzip", "application/wasm")]
    [InlineData("game.wasm", "br;q=0, GZIP;q=0.5", "game.wasm.gz", "gzip", "application/wasm")]
    [InlineData("game.wasm", "identity", "game.wasm", null, "application/wasm")]
    [InlineData("pin.png", "gzip, br", "pin.png", null, "image/png")]
    [InlineData("", "br", "index.html.br", "br", "text/html")]
    public async Task A_compressed_copy_is_sent_when_there_is_one_and_it_is_accepted(
        string path, string accepted, string file, string? coding, string type)
    {
        string[] files = ["game.wasm", "game.wasm.br", "game.wasm.gz", "pin.png", "index.html", "index.html.br"];
        foreach (var name in files)
            await File.WriteAllTextAsync(Path.Combine(server.SiteFolder, name), name);
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        request.Headers.Add("Accept-Encoding", accepted);

        using var response = await server.Caller.Http.SendAsync(request);

        Assert.Equal(file, await response.Content.ReadAsStringAsync());
        Assert.Equal(coding, response.Content.Headers.ContentEncoding.SingleOrDefault());
        Assert.Equal(type, response.Content.Headers.ContentType?.MediaType);
        Assert.Contains("Accept-Encoding", response.Headers.Vary);
    }

    [Fact]
    public async Task Serving_files_starts_no_silo_and_writes_no_data()
    {
        await server.Caller.Get("");

        Assert.False(Directory.Exists(server.DataFolder));
    }
}
