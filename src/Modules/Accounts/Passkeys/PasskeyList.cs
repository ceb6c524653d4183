using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Passkeys;

internal sealed record PasskeyList(IReadOnlyList<PasskeyJson> Items)
{
    public static PasskeyList Of(IEnumerable<UserPasskeyInfo> passkeys)
    {
        var oldestFirst = passkeys.Select(PasskeyJson.Of).OrderBy(passkey => passkey.CreatedAt);
        return new PasskeyList([.. oldestFirst]);
    }
}
