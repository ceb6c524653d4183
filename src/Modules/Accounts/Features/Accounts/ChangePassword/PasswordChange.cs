namespace Unpopular.Accounts.ChangePassword;

internal sealed record PasswordChange(string? Password, string? NewPassword);
