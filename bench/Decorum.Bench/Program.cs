using Decorum;
using Decorum.Bench;

try
{
    switch (args)
    {
        case ["rooms", var plans]:
            RoomsBench.Run(plans);
            return 0;
        case ["import", var models]:
            ImportBench.Run(models);
            return 0;
        default:
            Console.Error.WriteLine("usage: rooms PLANS | import MODELS-DIR");
            return 2;
    }
}
catch (DecorumException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
