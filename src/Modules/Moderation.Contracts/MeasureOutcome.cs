using Unpopular.SharedKernel.Results;

namespace Unpopular.Moderation.Contracts;

/// <summary>A module's answer to a command that moderates its content.</summary>
/// <param name="Refusal">It is null when the measure has been committed.</param>
public sealed record MeasureOutcome(Refusal? Refusal)
{
    public static readonly MeasureOutcome Applied = new(Refusal: null);
}
