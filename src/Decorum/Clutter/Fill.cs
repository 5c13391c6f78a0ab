namespace Decorum.Clutter;

/// <summary>What goes on a prop's surfaces, as layers that are laid in order.</summary>
internal sealed record Fill(string Name, LayerList Layers, Source Source);
