namespace Unpopular.Accounts.Links;

/// <summary>The token from a mailed link.</summary>
internal sealed record LinkToken(string? Token);
