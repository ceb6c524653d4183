using Unpopular.SharedKernel.Mail;

namespace Unpopular.Places.Contracts;

/// <summary>A suggestion was made to the recipient, or theirs was decided.</summary>
/// <param name="RecipientId">It is null for a place without an author, where all moderators are told.</param>
public sealed record SuggestionChanged(Guid SuggestionId, long PlaceId, Guid? RecipientId, Letter Letter);
