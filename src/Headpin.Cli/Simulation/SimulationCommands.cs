using System.CommandLine;

namespace Headpin.Cli.Simulation;

internal static class SimulationCommands
{
    public static Command[] Create(Terminal terminal) => [SimulateCommand.Create(terminal), CarryCommand.Create(terminal)];
}
