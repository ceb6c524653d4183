namespace Unpopular.Accounts.ResetPassword;

/// <param name="Remove">The ids of the passkeys and the provider to remove, from POST /auth/ways-in.</param>
internal sealed record PasswordReset(string? Token, string? Password, IReadOnlyList<string>? Remove);
