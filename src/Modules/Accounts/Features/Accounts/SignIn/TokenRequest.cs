namespace Unpopular.Accounts.SignIn;

/// <param name="Login">The username or the e-mail address.</param>
/// <param name="Code">With two-step sign-in: from the authenticator app, or a recovery code.</param>
/// <param name="Name">Tells this token from others in the list of sessions.</param>
/// <param name="ExpiresInDays">30 by default, at most 365.</param>
internal sealed record TokenRequest(string? Login, string? Password, string? Code, string? Name, int? ExpiresInDays);
