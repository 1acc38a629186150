using Headpin.Web.Shell;
using Headpin.Web.Storage;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
builder.Services.AddSingleton<StorageHealth>();
builder.Services.AddSingleton<Shelf>();
builder.Services.AddSingleton<GameArchive>();

await builder.Build().RunAsync();
