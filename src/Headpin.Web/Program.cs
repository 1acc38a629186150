using Headpin.Web.Bowling;
using Headpin.Web.History;
using Headpin.Web.Modes;
using Headpin.Web.Modes.Matches;
using Headpin.Web.Shell;
using Headpin.Web.Storage;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
builder.Services.AddSingleton<StorageHealth>();
builder.Services.AddSingleton<Shelf>();
builder.Services.AddSingleton<GameArchive>();
builder.Services.AddSingleton<HistoryView>();
builder.Services.AddSingleton<Preferences>();
builder.Services.AddSingleton<Alley>();
builder.Services.AddSingleton<MatchDesk>();

var host = builder.Build();
var (shelf, preferences) = (host.Services.GetRequiredService<Shelf>(), host.Services.GetRequiredService<Preferences>());
Progress.MergeOnRestore(shelf);
shelf.Restored += async () => await preferences.Load();
await preferences.Load();
await host.RunAsync();
