namespace Unpopular.Accounts.Sessions;

/// <param name="Token">Shown this once.</param>
internal sealed record NewToken(string Token, Guid Id, string Name, DateTime ExpiresAt);
