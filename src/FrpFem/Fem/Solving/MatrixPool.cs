using System.Buffers;

namespace FrpFem.Fem.Solving;

/// <summary>Uncleared arrays for matrices. Small ones are reused, since fresh pages cost more than the arithmetic on them.</summary>
internal static class MatrixPool
{
    private const int LargestPooled = 1 << 23;

    public static double[] Rent(int length) =>
        length <= LargestPooled ? ArrayPool<double>.Shared.Rent(length) : GC.AllocateUninitializedArray<double>(length);

    public static void Return(double[] array)
    {
        if (array.Length <= LargestPooled)
        {
            ArrayPool<double>.Shared.Return(array);
        }
    }
}
