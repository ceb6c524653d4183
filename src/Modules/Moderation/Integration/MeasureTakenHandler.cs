using Unpopular.Moderation.Measures;
using Wolverine;

namespace Unpopular.Moderation.Integration;

/// <summary>Logs a measure that another module has committed.</summary>
public static class MeasureTakenHandler
{
    public static Task<OutgoingMessages> Handle(
        MeasureTaken taken,
        IDocumentSession session,
        CancellationToken cancellation
    ) => session.LogMeasureAsync(taken, cancellation);
}
