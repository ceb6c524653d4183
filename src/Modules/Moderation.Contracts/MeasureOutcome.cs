using Unpopular.SharedKernel.Results;
using static Unpopular.SharedKernel.Text.Language;

namespace Unpopular.Moderation.Contracts;

/// <summary>A module's answer to a command that moderates its content.</summary>
/// <param name="Refusal">It is null when the measure has been committed.</param>
public sealed record MeasureOutcome(Refusal? Refusal)
{
    public static readonly MeasureOutcome Applied = new(Refusal: null);

    public static MeasureOutcome NothingToChange =>
        new(Refusal.Conflict(T("Няма какво да се промени.", "There is nothing to change.")));
}
