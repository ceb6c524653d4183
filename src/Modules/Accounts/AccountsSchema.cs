using Unpopular.Accounts.ImportOriginal;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.UsePasskeys;

namespace Unpopular.Accounts;

internal static class AccountsSchema
{
    public const string Name = "accounts";

    public static void Configure(StoreOptions options)
    {
        options
            .Schema.For<Account>()
            .DatabaseSchemaName(Name)
            .Duplicate(account => account.NameKey, configure: index => index.IsUnique = true)
            .Duplicate(account => account.EmailKey, configure: index => index.IsUnique = true)
            .Duplicate(account => account.OpenIdKey, configure: index => index.IsUnique = true);
        options
            .Schema.For<Session>()
            .DatabaseSchemaName(Name)
            .Duplicate(session => session.AccountId)
            .Duplicate(session => session.SecretHash, configure: index => index.IsUnique = true);
        options.Schema.For<Passkey>().DatabaseSchemaName(Name).Duplicate(passkey => passkey.AccountId);
        options.Schema.For<MailedLink>().DatabaseSchemaName(Name).Duplicate(link => link.AccountId);
        options.Schema.For<FailedSignIn>().DatabaseSchemaName(Name).Duplicate(failure => failure.AccountId);
        options.Schema.For<OriginalUser>().DatabaseSchemaName(Name);
        options.Schema.For<PasskeyChallenge>().DatabaseSchemaName(Name);
    }
}
