using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.Passkeys;

/// <summary>A passkey or an outside provider, which signs in without the password.</summary>
/// <param name="Id">A passkey's id, or "openid" for the provider.</param>
/// <param name="CreatedAt">Null for the provider.</param>
internal sealed record WayIn(string Id, string Name, DateTime? CreatedAt)
{
    internal const string ProviderId = "openid";

    public string Label() =>
        Id == ProviderId
            ? T($"входа през {Name}", $"signing in with {Name}")
            : T($"ключа „{Name}“", $"the passkey “{Name}”");

    public bool IsNewSince(AccountSnapshot before, Account account) =>
        Id == ProviderId ? account.OpenIdKey != before.OpenIdKey : !before.PasskeyIds.Contains(Id);
}
