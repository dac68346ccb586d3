using LpDsl.Cli;

WarmUp.Start(args);
using var host = new SystemHost();
return (int)Application.Run(args, host);
