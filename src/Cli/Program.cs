using LpDsl.Cli;

using var host = new SystemHost();
return (int)Application.Run(args, host);
