using Marten.Linq.MatchesSql;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passwords;

namespace Unpopular.Accounts.Administer;

internal sealed class FindMembersHandler(IQuerySession session, Lockout lockout, TimeProvider clock)
{
    // Marten calls the table "d", and puts a parameter in the place of each "?".
    private const string NameOrAddressContains = "(strpos(d.name_key, ?) > 0 or strpos(d.email_key, ?) > 0)";

    public async Task<Result<Paged<MemberJson>>> ListAsync(QueryReader query, CancellationToken cancellation)
    {
        var read = query.Finish(Search.Read(query));
        if (read.IsRefused)
            return read.Refusal;

        var search = read.Value;
        var nameKey = Username.Key(search.Text);
        var emailKey = EmailAddress.Key(search.Text);

        // Ids rise with time, so this puts the newest first.
        var accounts = await session
            .AccountsIn(search.State, clock.GetUtcNow())
            .Where(account => account.MatchesSql(NameOrAddressContains, nameKey, emailKey))
            .OrderByDescending(account => account.Id)
            .PageAsync(search.Page, cancellation);
        return accounts.Map(account => MemberJson.Of(account, lockout.IsLocked(account)));
    }

    private sealed record Search(string Text, MemberState? State, int Page)
    {
        public static Search Read(QueryReader query) =>
            new(query.Text("q") ?? "", query.Choice<MemberState>("state"), Paging.Read(query));
    }
}
