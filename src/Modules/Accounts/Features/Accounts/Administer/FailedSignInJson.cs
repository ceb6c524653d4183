namespace Unpopular.Accounts.Administer;

internal sealed record FailedSignInJson(Guid MemberId, string? Username, string Address, DateTime At);
