namespace FrpFem;

/// <summary>
/// How one stress of one model compares with the finite elements. A score is null where the model gives too little for
/// it.
/// </summary>
/// <param name="PeakRatio">The model's peak over theirs. Below 1 is unsafe.</param>
/// <param name="L2Error">The norm of the difference over the decay length, relative to the norm of theirs.</param>
/// <param name="AgreesBeyond">
/// The distance beyond which the difference stays within 5% of their peak; infinite if it never does.
/// </param>
public sealed record Score(double? PeakRatio, double? L2Error, double? AgreesBeyond);
