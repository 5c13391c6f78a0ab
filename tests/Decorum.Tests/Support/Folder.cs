namespace Decorum.Tests;

/// <summary>A temporary folder, and the command line.</summary>
sealed class Folder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("decorum-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public static (int Code, string Out, string Error) Run(params string[] args)
    {
        StringWriter output = new();
        StringWriter error = new();
        return (Cli.CommandLine.Run(args, output, error), output.ToString(), error.ToString());
    }

    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        Files.Write(this[name], bytes);
        return this[name];
    }

    /// <summary>Every file under a folder, with its bytes as text.</summary>
    public (string Name, string Text)[] Contents(string name) =>
        [
            .. Directory
                .GetFiles(this[name], "*", SearchOption.AllDirectories)
                .Order(StringComparer.Ordinal)
                .Select(file =>
                    (Files.Relative(this[name], file), System.Text.Encoding.Latin1.GetString(File.ReadAllBytes(file)))
                ),
        ];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
