using System.CommandLine;
using Headpin.Tools;

var root = new RootCommand("Generates and measures what Headpin derives from its physics.")
{
    CarryTableCommand.Create(),
    OpponentsCommand.Create(),
    SolveCommand.Create(),
};
return root.Parse(args).Invoke();
