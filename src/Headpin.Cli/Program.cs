using Headpin.Cli;

return HeadpinCommand.Run(args, Terminal.OfProcess());
