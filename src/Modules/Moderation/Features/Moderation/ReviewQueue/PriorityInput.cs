namespace Unpopular.Moderation.ReviewQueue;

/// <param name="Priority">Any whole number from -1 up. -1 dismisses the reports.</param>
internal sealed record PriorityInput(int? Priority, string? Reason)
{
    internal const int Dismissed = -1;
}
