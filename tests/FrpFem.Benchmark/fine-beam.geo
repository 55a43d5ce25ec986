// The CFRP example's beam in about 68,000 quadratic triangles: far more than it needs, as users' meshes often are.
Include "../../meshes/square-end.geo";
Field[2].F = "min(0.3 + 0.05 * F1, 4.1)";
