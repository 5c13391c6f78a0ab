using Decorum.Formats.Landscapes;

namespace Decorum.Formats;

/// <summary>Reads the designs of worlds, and writes worlds out.</summary>
public static class WorldFile
{
    /// <summary>A world.yaml, with the height map and masks that it names.</summary>
    /// <exception cref="DecorumException">A file cannot be read, or has a mistake.</exception>
    public static WorldDesign Read(string path) => WorldReader.Read(Document.Read(path), path);

    /// <summary>
    /// Writes scene.json, scene.glb, map.png and view.png into a folder. A large world is written in pieces, each in a
    /// folder of its own.
    /// </summary>
    /// <exception cref="DecorumException">A file cannot be written.</exception>
    public static void Write(World world, string folder) => new WorldExport(world, folder, WorldExport.Usual).Write();
}
