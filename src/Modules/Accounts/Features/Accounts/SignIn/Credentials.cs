namespace Unpopular.Accounts.SignIn;

/// <param name="Login">The username or the e-mail address.</param>
/// <param name="Code">A code from the authenticator app, or a recovery code.</param>
/// <param name="Ticket">One of <see cref="PasswordTickets"/>, which stands in for the password.</param>
internal sealed record Credentials(string? Login, string? Password, string? Code, string? Ticket);
