using System.Runtime.InteropServices.JavaScript;
using Headpin.Logs;
using Headpin.Records.Archive;
using Headpin.Records.Backups;
using Headpin.Logs.Dates;
using Headpin.Records.Keeping;
using Headpin.Records.Transfer;
using Headpin.Rules;
using Headpin.Web.Storage;
using Microsoft.AspNetCore.Components.WebAssembly.Services;

namespace Headpin.Web.Transfer;

/// <summary>What the bowler can tell us about a log that does not say so itself.</summary>
public sealed record ImportChoices(string Bowler, RuleSet Rules, DateOrder? DateOrder = null, bool KeepsRepeats = false);

/// <summary>Reads a chosen file, and reads it again as the bowler's choices change.</summary>
internal sealed class FileImport(byte[] content, GameArchive archive, LazyAssemblyLoader loader)
{
    private const int MostEntries = 100_000, EntriesBetweenPaints = 250;

    // As in Headpin.Web.csproj.
    private static readonly string[] WorkbookAssemblies =
        ["ExcelDataReader.wasm", "System.Data.Common.wasm", "System.IO.Compression.wasm", "System.Private.Xml.wasm"];

    private List<LogEntry> entries = [];
    private Backup? backup;
    private (RuleSet, DateOrder?)? readWith;

    public bool IsBackup => Backup.IsBackup(content);

    public bool LacksBowlers => entries.Exists(entry => entry is LoggedGame { Bowler: null });

    public bool LacksDateOrder => entries.Exists(entry => entry is LoggedGame { Date: null, DateText: not null });

    public async Task<ImportPlan> Preview(ImportChoices choices)
    {
        var kept = await archive.Read();
        if (IsBackup)
            return ImportPlan.Of(backup ??= Backup.Read(content), kept);

        if (readWith != (choices.Rules, choices.DateOrder))
            await ReadLog(choices.Rules, choices.DateOrder);
        var bowler = KeptGame.CleanName(choices.Bowler) is { Length: > 0 } name ? name : Lineup.StandInName(0);
        var import = new LogImport(GameArchive.NewSeriesId(), LocalClock.Now, bowler);
        return import.Of(entries, choices.KeepsRepeats ? [] : kept.FindAll(game => !game.IsDeleted));
    }

    private async Task ReadLog(RuleSet rules, DateOrder? dateOrder)
    {
        entries = [];
        if (GameLog.IsWorkbook(content) && !await LoadWorkbookReader())
        {
            entries.Add(new LogProblem(
                new Place(1), "The reader for xlsx files could not be loaded. Check your connection, or save the file as CSV."));
            return;
        }

        foreach (var entry in GameLog.Read(new MemoryStream(content), rules, dateOrder))
        {
            entries.Add(entries.Count < MostEntries
                ? entry
                : new LogProblem(entry.Place, "Reading stopped at the limit of 100,000 rows. Split the file here."));
            if (entries.Count > MostEntries)
                break;
            if (entries.Count % EntriesBetweenPaints == 0)
                await Task.Delay(1);
        }

        readWith = (rules, dateOrder);
    }

    private async Task<bool> LoadWorkbookReader()
    {
        try
        {
            await loader.LoadAssembliesAsync(WorkbookAssemblies);
            return true;
        }
        catch (JSException)
        {
            return false;
        }
    }
}
