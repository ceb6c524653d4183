using Microsoft.Extensions.DependencyInjection;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.SignUp;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.SetUp;

/// <summary>The way in for the command line.</summary>
public sealed class AccountSetUp(IDocumentSession session, IServiceProvider services)
{
    /// <summary>The path of a one-time link, which ends any earlier one; null once there is an admin.</summary>
    public async Task<string?> IssueFirstAdminLinkAsync(CancellationToken cancellation)
    {
        if (await SetUpHandler.HasAdminAsync(session, cancellation))
            return null;
        var path = services.GetRequiredService<MailedLinks>().Issue(LinkPurpose.SetUp, account: null);
        await session.SaveChangesAsync(cancellation);
        return path;
    }

    public async Task<Result<Member>> AddAsync(
        string name,
        string email,
        string password,
        Role role,
        CancellationToken cancellation
    )
    {
        var added = await services
            .GetRequiredService<NewAccounts>()
            .AddAsync(name, email, password, role, isVerified: true, cancellation);
        if (role == Role.Admin)
            session.DeleteWhere<MailedLink>(link => link.Purpose == LinkPurpose.SetUp);
        return await session.CommitAsync(added.Map(account => account.ToMember()), cancellation);
    }
}
