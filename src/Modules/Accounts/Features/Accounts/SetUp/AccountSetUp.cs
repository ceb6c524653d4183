using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SetUp;

/// <summary>
/// What the command line does with accounts. It is public for the host, so its constructor cannot name the module's
/// internal services, and it asks the provider for them.
/// </summary>
public sealed class AccountSetUp(IDocumentSession session, IServiceProvider services)
{
    /// <summary>
    /// Gives the path of a one-time link that creates the first admin, and ends any earlier such link. It gives null
    /// once the site has an admin.
    /// </summary>
    public async Task<string?> IssueFirstAdminLinkAsync(CancellationToken cancellation)
    {
        if (await SetUpHandler.HasAdminAsync(session, cancellation))
            return null;

        var links = services.GetRequiredService<MailedLinks>();
        var path = links.Issue(LinkPurpose.SetUp, account: null);
        await session.SaveChangesAsync(cancellation);
        return path;
    }

    /// <summary>Adds an account whose address counts as verified.</summary>
    public async Task<Result<Member>> AddAsync(
        string name,
        string email,
        string password,
        Role role,
        CancellationToken cancellation
    )
    {
        var accounts = services.GetRequiredService<NewAccounts>();
        var added = await accounts.AddAsync(name, email, password, role, isVerified: true, cancellation);
        if (added.IsRefused)
            return added.Refusal;

        // Once there is an admin, the link for creating the first one must not work.
        if (role == Role.Admin)
            session.DeleteWhere<MailedLink>(link => link.Purpose == LinkPurpose.SetUp);

        await session.CommitAsync(cancellation);
        return added.Value.ToMember();
    }
}
