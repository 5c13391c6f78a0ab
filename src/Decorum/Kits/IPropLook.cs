namespace Decorum.Kits;

/// <summary>Marks what a format attaches to a prop in order to draw it.</summary>
internal interface IPropLook;
