namespace Unpopular.Community.Contracts;

/// <summary>
/// A place was liked, or a like was taken back. The event carries the whole count and not a step, so that it may repeat
/// or come out of order.
/// </summary>
/// <param name="Sequence">It rises with each count of this place.</param>
public sealed record LikesCounted(long PlaceId, int Likes, long Sequence);
