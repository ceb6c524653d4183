namespace Unpopular.Accounts.EditProfile;

/// <param name="Language">bg or en.</param>
internal sealed record LanguageChange(string? Language);
