return Decorum.Cli.CommandLine.Run(args, Console.Out, Console.Error, progress: !Console.IsErrorRedirected);
