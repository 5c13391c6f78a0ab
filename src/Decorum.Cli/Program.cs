using System.Runtime.InteropServices;
using Decorum.Cli;

// An interrupt waits for the files that are being written, and then ends the process as usual.
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => Files.StopWriting());
using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Files.StopWriting());
return CommandLine.Run(args, Console.Out, Console.Error, progress: !Console.IsErrorRedirected);
