using System.Numerics;
using FrpFem.Fem;

namespace FrpFem.Fracture;

/// <summary>A vector with complex components.</summary>
internal readonly record struct ComplexVector(Complex X, Complex Y)
{
    public double Length => double.Hypot(X.Magnitude, Y.Magnitude);

    public static implicit operator ComplexVector(Point point) => new(point.X, point.Y);

    public static ComplexVector operator +(ComplexVector a, ComplexVector b) => new(a.X + b.X, a.Y + b.Y);

    public static ComplexVector operator *(Complex factor, ComplexVector a) => new(factor * a.X, factor * a.Y);

    public Complex Dot(ComplexVector other) => (X * other.X) + (Y * other.Y);
}

/// <summary>An exact elastic field at one point. Its stresses are multiplied by the material's width.</summary>
/// <param name="Displacement">u.</param>
/// <param name="Force">φ: the resultant of the tractions on the ray from the apex to the point.</param>
/// <param name="OnUpright">The traction on a face whose normal is x: σxx and σxy.</param>
/// <param name="OnLevel">The traction on a face whose normal is y: σxy and σyy.</param>
internal readonly record struct ExactField(
    ComplexVector Displacement,
    ComplexVector Force,
    ComplexVector OnUpright,
    ComplexVector OnLevel
)
{
    public ComplexVector Traction(Point normal) => (normal.X * OnUpright) + (normal.Y * OnLevel);

    public ExactField Conjugate() => new(Bar(Displacement), Bar(Force), Bar(OnUpright), Bar(OnLevel));

    private static ComplexVector Bar(ComplexVector v) => new(Complex.Conjugate(v.X), Complex.Conjugate(v.Y));
}

/// <summary>
/// One orthotropic material between two rays from an apex. After Lekhnitskii, each of its fields that goes as r^λ is
/// a sum of four terms (x + μ·y)^λ, where μ solves a11·μ⁴ + (2·a12 + a66)·μ² + a22 = 0.
/// </summary>
internal sealed class Sector
{
    // An isotropic material has double roots. They are parted by this much, which changes a22 by a millionth.
    private const double LeastSplit = 1e-3;

    private readonly Complex[] mu;

    /// <summary>Takes the angle from the x axis to the free face: positive above the axis, negative below.</summary>
    public Sector(Material material, double width, double freeFace)
    {
        FreeFace = freeFace;
        double determinant = width * ((material.Q11 * material.Q22) - (material.Q12 * material.Q12));
        A11 = material.Q22 / determinant;
        A12 = -material.Q12 / determinant;
        A22 = material.Q11 / determinant;
        A66 = 1 / (width * material.Q66);

        double b = (2 * A12) + A66;
        double discriminant = (b * b) - (4 * A11 * A22);
        double least = Math.Pow(LeastSplit * b, 2);
        if (Math.Abs(discriminant) < least)
        {
            discriminant = least;
            A22 = ((b * b) - least) / (4 * A11);
        }

        var first = Complex.Sqrt((-b + Complex.Sqrt(discriminant)) / (2 * A11));
        var second = Complex.Sqrt((-b - Complex.Sqrt(discriminant)) / (2 * A11));
        mu = [first, -first, second, -second];
    }

    public double FreeFace { get; }

    /// <summary>The compliances, divided by the width.</summary>
    public double A11 { get; }

    public double A12 { get; }

    public double A22 { get; }

    public double A66 { get; }

    public static Point Ray(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    /// <summary>The four terms' factors that give this displacement and force at a unit distance along a ray.</summary>
    public Complex[] Fit(Complex lambda, double angle, ComplexVector displacement, ComplexVector force)
    {
        var factors = new Complex[mu.Length];
        for (int k = 0; k < mu.Length; k++)
        {
            // Stroh's orthogonality picks out one term at a time.
            var a = DisplacementOf(mu[k]);
            var b = ForceOf(mu[k]);
            var power = Complex.Exp(lambda * Complex.Log(Z(mu[k], Ray(angle))));
            factors[k] = (b.Dot(displacement) + a.Dot(force)) / (2 * a.Dot(b) * power);
        }

        return factors;
    }

    /// <summary>The field with these factors, at a point measured from the apex.</summary>
    public ExactField FieldAt(Complex lambda, Complex[] factors, Point at)
    {
        ExactField sum = default;
        for (int k = 0; k < mu.Length; k++)
        {
            var z = Z(mu[k], at);
            var value = factors[k] * Complex.Exp(lambda * Complex.Log(z));
            var slope = lambda * value / z;
            var b = ForceOf(mu[k]);
            sum = new(
                sum.Displacement + (value * DisplacementOf(mu[k])),
                sum.Force + (value * b),
                sum.OnUpright + (-mu[k] * slope * b),
                sum.OnLevel + (slope * b)
            );
        }

        return sum;
    }

    /// <summary>σ0:ε, the work of a stress on a field's strain, for each unit of width.</summary>
    public Complex Work(Stress stress, ExactField field)
    {
        var alongX = (A11 * field.OnUpright.X) + (A12 * field.OnLevel.Y);
        var alongY = (A12 * field.OnUpright.X) + (A22 * field.OnLevel.Y);
        return (stress.Xx * alongX) + (stress.Yy * alongY) + (stress.Xy * A66 * field.OnLevel.X);
    }

    private static Complex Z(Complex root, Point at) => at.X + (root * at.Y);

    private static ComplexVector ForceOf(Complex root) => new(-root, 1);

    private ComplexVector DisplacementOf(Complex root) => new((A11 * root * root) + A12, (A12 * root) + (A22 / root));
}
