using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;

namespace Unpopular.Accounts;

internal static class AccountsSchema
{
    public const string Name = "accounts";

    public static void Configure(StoreOptions options)
    {
        var schema = options.Schema;
        schema
            .For<Account>()
            .DatabaseSchemaName(Name)
            .Duplicate(account => account.NameKey, configure: index => index.IsUnique = true)
            .Duplicate(account => account.EmailKey, configure: index => index.IsUnique = true)
            .Duplicate(account => account.OpenIdKey, configure: index => index.IsUnique = true);
        schema
            .For<Session>()
            .DatabaseSchemaName(Name)
            .Duplicate(session => session.AccountId)
            .Duplicate(session => session.SecretHash, configure: index => index.IsUnique = true);
        schema.For<Passkey>().DatabaseSchemaName(Name).Duplicate(passkey => passkey.AccountId);
        schema.For<MailedLink>().DatabaseSchemaName(Name).Duplicate(link => link.AccountId);
        schema.For<FailedSignIn>().DatabaseSchemaName(Name).Duplicate(failure => failure.AccountId);
        schema.For<BinnedAvatar>().DatabaseSchemaName(Name).Duplicate(binned => binned.AccountId);
        schema.For<KeptForm>().DatabaseSchemaName(Name).Duplicate(form => form.MemberId);
        schema.For<OriginalUser>().DatabaseSchemaName(Name);
        schema.For<PasskeyChallenge>().DatabaseSchemaName(Name);
    }
}
