using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.Identity;

/// <summary>A profile's picture that a moderator has removed, and that can still be brought back.</summary>
/// <param name="Id">It is the picture's key.</param>
public sealed record BinnedAvatar(string Id, Guid AccountId, StoredPhoto Picture, Deletion Deletion);
