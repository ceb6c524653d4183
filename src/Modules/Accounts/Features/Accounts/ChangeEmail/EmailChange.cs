namespace Unpopular.Accounts.ChangeEmail;

internal sealed record EmailChange(string? Email, string? Password);
