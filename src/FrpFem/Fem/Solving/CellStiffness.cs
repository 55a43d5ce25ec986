using FrpFem.Fem.Elements;
using FrpFem.Fem.Meshes;

namespace FrpFem.Fem.Solving;

/// <summary>Integrates the stiffness of cells and bars into the upper triangle of a matrix stored by rows.</summary>
internal static class CellStiffness
{
    /// <summary>Local node i owns rows slots[i] and slots[i] + 1 of the matrix.</summary>
    public static void Add(Model model, int index, ReadOnlySpan<int> slots, double[] matrix, int stride)
    {
        var element = model.Mesh.Cells[index].Element;
        var map = model.Mesh.Map(index);
        var region = model.RegionOf(index);
        var (products, r, s, scale) = map.IsAffine
            ? (
                element.Table.Products,
                map.Frame.GradientOfXi,
                map.Frame.GradientOfEta,
                region.Width * map.Frame.Determinant
            )
            : (ProductsAlongXAndY(element, map), new Point(1, 0), new Point(0, 1), region.Width);

        Block rr = new(region.Material, scale * r, r),
            rs = new(region.Material, scale * r, s),
            ss = new(region.Material, scale * s, s);
        double[] firstFirst = products.FirstFirst,
            firstSecond = products.FirstSecond,
            secondSecond = products.SecondSecond;
        int count = element.Nodes.Length;
        for (int i = 0; i < count; i++)
        {
            for (int j = i; j < count; j++)
            {
                var (p, q) = slots[i] <= slots[j] ? (i, j) : (j, i);
                double a = firstFirst[(i * count) + j],
                    b = firstSecond[(p * count) + q],
                    c = firstSecond[(q * count) + p],
                    d = secondSecond[(i * count) + j];
                int at = (slots[p] * stride) + slots[q];
                matrix[at] += (a * rr.Xx) + ((b + c) * rs.Xx) + (d * ss.Xx);
                matrix[at + 1] += (a * rr.Xy) + (b * rs.Xy) + (c * rs.Yx) + (d * ss.Xy);
                matrix[at + stride] += (a * rr.Yx) + (b * rs.Yx) + (c * rs.Xy) + (d * ss.Yx);
                matrix[at + stride + 1] += (a * rr.Yy) + ((b + c) * rs.Yy) + (d * ss.Yy);
            }
        }
    }

    public static void Add(Mesh mesh, BarElement bar, ReadOnlySpan<int> slots, double[] matrix, int stride)
    {
        var element = mesh.Cells[bar.Side.Cell].Element;
        int[] locals = element.Sides[bar.Side.Index];
        Span<double> values = stackalloc double[locals.Length],
            slopes = stackalloc double[locals.Length];
        foreach (var (t, weight) in Quadrature.Gauss(element.Order + 1))
        {
            var tangent = mesh.Along(bar.Side, t, values, slopes).Tangent;
            double scale = bar.Stiffness * weight / Math.Pow(tangent.Length, 3);
            for (int i = 0; i < locals.Length; i++)
            {
                for (int j = 0; j < locals.Length; j++)
                {
                    var row = scale * slopes[i] * slopes[j] * tangent;
                    int at = (slots[locals[i]] * stride) + slots[locals[j]];
                    matrix[at] += row.X * tangent.X;
                    matrix[at + 1] += row.X * tangent.Y;
                    matrix[at + stride] += row.Y * tangent.X;
                    matrix[at + stride + 1] += row.Y * tangent.Y;
                }
            }
        }
    }

    private static SlopeProducts ProductsAlongXAndY(Element element, CellMap map)
    {
        int count = element.Nodes.Length;
        var products = new SlopeProducts(count);
        Span<double> byX = stackalloc double[count],
            byY = stackalloc double[count];
        foreach (var sample in element.Table.Samples)
        {
            var jacobian = map.JacobianAt(sample);
            Point xi = jacobian.GradientOfXi,
                eta = jacobian.GradientOfEta;
            for (int i = 0; i < count; i++)
            {
                (byX[i], byY[i]) = (sample.ByXi[i] * xi) + (sample.ByEta[i] * eta);
            }

            products.Add(sample.Weight * jacobian.Determinant, byX, byY);
        }

        return products;
    }

    // Bᵀ(g)·Q·B(h): the 2 × 2 stiffness between shape functions whose gradients are g and h.
    private readonly struct Block
    {
        public readonly double Xx,
            Xy,
            Yx,
            Yy;

        public Block(Material material, Point g, Point h)
        {
            (Xx, Yx) = material.StressAt(new(h.X, 0, h.Y)).On(g);
            (Xy, Yy) = material.StressAt(new(0, h.Y, h.X)).On(g);
        }
    }
}
