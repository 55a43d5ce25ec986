using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace FrpFem.Fem.Solving;

/// <summary>
/// The whole stiffness as one sparse matrix, ordered by minimum degree and factorised by CSparse.NET. It shares no
/// ordering, elimination or substitution with <see cref="DissectionFactor"/>, and so checks them.
/// CSparse.NET is under the LGPL, and no other file uses it.
/// </summary>
internal sealed class CSparseFactor : IFactor
{
    /// <summary>Beyond this, CSparse's 32-bit indices could overflow.</summary>
    public const double MaxBytes = 24e9;

    private readonly Equations equations;
    private readonly SparseCholesky? factor;

    public CSparseFactor(IStiffness stiffness, Equations equations, WorkMeter meter)
    {
        this.equations = equations;
        if (equations.Count == 0)
        {
            return;
        }

        var matrix = Assemble(stiffness, equations, meter);
        try
        {
            factor = SparseCholesky.Create(matrix, ColumnOrdering.MinimumDegreeAtPlusA, new MeterProgress(meter));
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse throws a bare Exception at a pivot that is not positive.
            throw Solver.Singular();
        }

        meter.Reach(1);
    }

    public int Unknowns => equations.Unknowns;

    /// <summary>
    /// About how much memory it takes. The cells' entries are held several times over while they are summed and
    /// ordered, and the factor has an index beside each number and some more numbers than the dissection's.
    /// </summary>
    public static double Bytes(double cellEntries, double dissectionLength) =>
        (64 * cellEntries) + (18 * dissectionLength);

    public double AddResponse(double[] forces, double[] displacements, double negligibleWork)
    {
        var loads = new double[equations.Count];
        var response = new double[equations.Count];
        equations.Gather(forces, loads);
        factor?.Solve(loads, response);
        double work = Math.Abs(Dense.Dot(loads, response));
        if (work > negligibleWork)
        {
            equations.AddTo(displacements, response);
        }

        return work;
    }

    public void Dispose() { }

    // The upper triangle is all that CSparse reads.
    private static CompressedColumnStorage<double> Assemble(IStiffness stiffness, Equations equations, WorkMeter meter)
    {
        int count = 0;
        int largest = 0;
        for (int cell = 0; cell < stiffness.CellCount; cell++)
        {
            int size = stiffness.Dimensions * stiffness.NodesOf(cell).Length;
            count += size * (size + 1) / 2;
            largest = Math.Max(largest, size);
        }

        var entries = new CoordinateStorage<double>(equations.Count, equations.Count, count);
        var numbers = new int[largest];
        var matrix = new double[largest * largest];
        for (int cell = 0; cell < stiffness.CellCount; cell++)
        {
            meter.Reach(0);
            int size = stiffness.Dimensions * stiffness.NodesOf(cell).Length;
            equations.Of(stiffness.NodesOf(cell), numbers);
            stiffness.Fill(cell, matrix.AsSpan(0, size * size));
            for (int i = 0; i < size; i++)
            {
                for (int j = 0; j < size; j++)
                {
                    if (numbers[i] != Equations.Held && numbers[i] <= numbers[j])
                    {
                        entries.At(numbers[i], numbers[j], matrix[(i * size) + j]);
                    }
                }
            }
        }

        return CompressedColumnStorage<double>.OfIndexed(entries, inplace: false);
    }

    private sealed class MeterProgress(WorkMeter meter) : IProgress<double>
    {
        public void Report(double value) => meter.Reach(value);
    }
}
