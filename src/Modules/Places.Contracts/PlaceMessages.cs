using Unpopular.SharedKernel.Mail;

namespace Unpopular.Places.Contracts;

/// <summary>Carries the whole count and not a step, so that it may repeat or come out of order.</summary>
/// <param name="Sequence">Rises with each count of this place.</param>
public sealed record LikesCounted(long PlaceId, int Likes, long Sequence);

/// <summary>A suggestion was made to the recipient, or theirs was decided.</summary>
/// <param name="RecipientId">Null for a place without an author, where all moderators are told.</param>
public sealed record SuggestionChanged(Guid SuggestionId, long PlaceId, Guid? RecipientId, Letter Letter);
