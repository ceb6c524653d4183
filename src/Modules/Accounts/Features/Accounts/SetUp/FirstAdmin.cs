namespace Unpopular.Accounts.SetUp;

/// <param name="Token">From the link that the server prints while there is no admin.</param>
internal sealed record FirstAdmin(string? Token, string? Username, string? Email, string? Password);
