namespace Unpopular.Accounts.Membership;

/// <summary>The groups of members that an admin can count and list.</summary>
internal enum MemberState
{
    Unverified,
    Locked,
    Suspended,
    Moderator,
    Admin,
}
