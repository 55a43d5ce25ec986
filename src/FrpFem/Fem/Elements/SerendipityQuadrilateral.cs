namespace FrpFem.Fem.Elements;

/// <summary>Q8: a Q9 whose centre is tied to −¼ of each corner plus ½ of each mid-side node.</summary>
internal sealed class SerendipityQuadrilateral() : Element(2, LagrangeQuadrilateral.Square, [])
{
    public override void Evaluate(Point local, Span<double> values, Span<double> byXi, Span<double> byEta)
    {
        Span<double> n = stackalloc double[9];
        Span<double> dXi = stackalloc double[9];
        Span<double> dEta = stackalloc double[9];
        Quadrilateral(2).Evaluate(local, n, dXi, dEta);
        for (int i = 0; i < 8; i++)
        {
            double share = i < 4 ? -0.25 : 0.5;
            values[i] = n[i] + (share * n[8]);
            byXi[i] = dXi[i] + (share * dXi[8]);
            byEta[i] = dEta[i] + (share * dEta[8]);
        }
    }
}
