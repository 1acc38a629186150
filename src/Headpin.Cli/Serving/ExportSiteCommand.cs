using System.CommandLine;
using Headpin.Server;

namespace Headpin.Cli.Serving;

internal static class ExportSiteCommand
{
    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = "Where to write it." };
        var command = new Command("export-site", "Write the game as static files, for any file host and any sub-path.");
        command.Add(folder);
        command.SetAction(parsed =>
        {
            var destination = parsed.GetRequiredValue(folder);
            if (destination.Length == 0)
                throw new BadInputException("DIR is empty. Name a folder.");

            terminal.Text.WriteLine($"Wrote {Site.Export(destination)} files to {Terminal.Printable(destination)}");
            return ExitStatus.Done;
        });
        return command;
    }
}
