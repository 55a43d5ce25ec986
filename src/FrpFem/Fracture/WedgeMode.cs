using System.Numerics;
using FrpFem.Fem;
using FrpFem.Fem.Elements;

namespace FrpFem.Fracture;

/// <summary>
/// A field whose displacements go as r^λ in two sectors, the host above and the adhesive below. They are bonded along
/// the positive x axis, and the host's other face is free. At an eigenvalue λ the adhesive's is free too.
/// </summary>
internal sealed class WedgeMode
{
    private readonly Sector host;
    private readonly Sector adhesive;
    private readonly Complex[] inHost;
    private readonly Complex[] inAdhesive;

    /// <summary>The field in which the host's free face moves by the given amount at a unit distance.</summary>
    public WedgeMode(Sector host, Sector adhesive, Complex lambda, ComplexVector onFreeFace)
    {
        this.host = host;
        this.adhesive = adhesive;
        Lambda = lambda;
        inHost = host.Fit(lambda, host.FreeFace, onFreeFace, force: default);
        var onBond = host.FieldAt(lambda, inHost, Sector.Ray(0));
        inAdhesive = adhesive.Fit(lambda, 0, onBond.Displacement, onBond.Force);
    }

    public Complex Lambda { get; }

    /// <summary>The force left on the adhesive's other face, which an eigenvalue makes zero.</summary>
    private ComplexVector Leftover => adhesive.FieldAt(Lambda, inAdhesive, Sector.Ray(adhesive.FreeFace)).Force;

    /// <summary>Zero where λ is an eigenvalue.</summary>
    public static Complex Determinant(Sector host, Sector adhesive, Complex lambda)
    {
        var fromX = new WedgeMode(host, adhesive, lambda, new(1, 0)).Leftover;
        var fromY = new WedgeMode(host, adhesive, lambda, new(0, 1)).Leftover;
        return (fromX.X * fromY.Y) - (fromX.Y * fromY.X);
    }

    /// <summary>The eigenfunction of a simple eigenvalue, in no particular scale. If λ is one, so is −λ.</summary>
    public static WedgeMode Of(Sector host, Sector adhesive, Complex lambda)
    {
        var fromX = new WedgeMode(host, adhesive, lambda, new(1, 0)).Leftover;
        var fromY = new WedgeMode(host, adhesive, lambda, new(0, 1)).Leftover;

        // Either row of the singular matrix gives its null vector; the larger has less round-off.
        var first = new ComplexVector(fromY.X, -fromX.X);
        var second = new ComplexVector(fromY.Y, -fromX.Y);
        return new(host, adhesive, lambda, first.Length > second.Length ? first : second);
    }

    /// <summary>The field at a point measured from the apex; on the bond, from the adhesive's side.</summary>
    public ExactField At(Point at) =>
        at.Y > 0 ? host.FieldAt(Lambda, inHost, at) : adhesive.FieldAt(Lambda, inAdhesive, at);

    /// <summary>
    /// Betti's integral ∫(σ(u)·n·v − σ(v)·n·u) ds round the apex, of an exact field u with this one as v. For a v of
    /// eigenvalue −λ it is the same on every arc, and it is zero for every mode but that of λ.
    /// </summary>
    public Complex Betti(Func<Point, ExactField> field)
    {
        // A strongly orthotropic material's fields change quickly with the angle, so each sector is taken in parts.
        const int Parts = 8;
        Complex sum = 0;
        foreach (double face in (double[])[host.FreeFace, adhesive.FreeFace])
        {
            for (int part = 0; part < Parts; part++)
            {
                foreach (var (t, weight) in Quadrature.Gauss(8))
                {
                    var normal = Sector.Ray(face * (part + t) / Parts);
                    var u = field(normal);
                    var v = At(normal);
                    var work = u.Traction(normal).Dot(v.Displacement) - v.Traction(normal).Dot(u.Displacement);
                    sum += weight * Math.Abs(face) / Parts * work;
                }
            }
        }

        return sum;
    }

    /// <summary>
    /// The same integral of a finite-element field, spread over the ring in which q falls from 1 to 0.
    /// </summary>
    public Complex Betti(TipRing ring)
    {
        Complex sum = 0;
        foreach (var sample in ring.Samples)
        {
            var v = At(sample.At);
            var outward = -1 * sample.SlopeOfQ;
            var traction = sample.Width * sample.Stress.On(outward);
            var work = v.Displacement.Dot(traction) - v.Traction(outward).Dot(sample.Displacement);

            // Initial stresses add ∫q·σ0:ε(v) dA. That integrand goes as r^(λ−1), so its integral along each ray is
            // exact.
            var sector = sample.At.Y > 0 ? host : adhesive;
            var initialWork = sample.Width * sector.Work(sample.InitialStress, v);
            sum += sample.Area * (work - (initialWork * sample.At.Dot(outward) / (1 + Lambda)));
        }

        return sum;
    }
}
