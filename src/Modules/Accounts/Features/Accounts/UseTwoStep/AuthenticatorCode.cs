namespace Unpopular.Accounts.UseTwoStep;

internal sealed record AuthenticatorCode(string? Code);
