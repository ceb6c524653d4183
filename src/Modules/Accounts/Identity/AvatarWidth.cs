namespace Unpopular.Accounts.Identity;

/// <summary>The sizes in which an avatar is stored, in pixels. An avatar is square.</summary>
internal static class AvatarWidth
{
    public const int Small = 96;
    public const int Large = 256;
}
