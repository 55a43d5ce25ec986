namespace FrpFem.Fem.Elements;

/// <summary>A vector field at one point of a cell: its value, and its slopes along the two local axes.</summary>
internal readonly record struct LocalField(Point Value, Point ByXi, Point ByEta);
