namespace Unpopular.Accounts.EditProfile;

internal sealed record UsernameChange(string? Username, string? Password);
