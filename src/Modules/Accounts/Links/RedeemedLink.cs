namespace Unpopular.Accounts.Links;

/// <param name="Account">The link's account, locked for a change.</param>
internal sealed record RedeemedLink(MailedLink Link, Account Account);
