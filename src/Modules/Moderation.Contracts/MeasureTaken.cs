using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Moderation.Contracts;

/// <summary>Committed with whatever a moderator or admin does. It is logged, and the author and any reporters are told.</summary>
/// <param name="Target">Null for what concerns no content or member.</param>
/// <param name="Subject">What it was done to, in words that outlive it.</param>
/// <param name="AuthorId">Who is to be told why, if anyone.</param>
public sealed record MeasureTaken(
    Guid Id,
    Guid ActorId,
    string ActorName,
    Measure Measure,
    Target? Target,
    string Subject,
    string Reason,
    Guid? AuthorId,
    DateTimeOffset At
)
{
    /// <param name="isNeeded">For a measure that its author is told of.</param>
    public static FieldError? CheckReason(string? reason, bool isNeeded) =>
        UserText.CheckParagraphs("reason", UserText.Tidy(reason), isNeeded ? 3 : 0, 1_000);

    public static MeasureTaken By(
        Caller caller,
        TimeProvider clock,
        Measure measure,
        Target? target,
        string subject,
        string? reason,
        Guid? authorId = null
    ) =>
        new(
            Guid.CreateVersion7(),
            caller.SignedIn.Id,
            caller.SignedIn.Name,
            measure,
            target,
            subject,
            UserText.Tidy(reason),
            authorId,
            clock.GetUtcNow()
        );
}
