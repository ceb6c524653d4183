namespace Unpopular.Accounts.Sessions;

internal sealed record SessionList(IReadOnlyList<SessionJson> Items);
