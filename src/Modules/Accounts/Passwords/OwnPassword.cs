namespace Unpopular.Accounts.Passwords;

/// <summary>
/// The password of someone who is signed in, asked again before a change that could cost them the account.
/// </summary>
internal sealed record OwnPassword(string? Password);
