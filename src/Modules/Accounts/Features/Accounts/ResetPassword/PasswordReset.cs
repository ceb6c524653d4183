namespace Unpopular.Accounts.ResetPassword;

internal sealed record PasswordReset(string? Token, string? Password);
