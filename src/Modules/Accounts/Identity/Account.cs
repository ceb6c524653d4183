using Unpopular.Accounts.Links;
using Unpopular.Accounts.Mail;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.Identity;

/// <summary>
/// A member's account. Change one only after <see cref="AccountLocks.LockAccountAsync"/>, so that two requests cannot
/// overwrite each other.
/// </summary>
public sealed class Account
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required string Username { get; set; }

    /// <summary>Names that look alike have the same key. Identity's user manager sets it when it saves.</summary>
    public string NameKey { get; set; } = "";

    public required string Email { get; set; }

    /// <summary>The address in lower case. Identity's user manager sets it when it saves.</summary>
    public string EmailKey { get; set; } = "";

    public bool IsVerified { get; set; }

    public Role Role { get; set; }

    public bool IsSuspended { get; set; }

    /// <summary>The language in which the member gets mail.</summary>
    public required string Language { get; set; }

    public StoredPhoto? Avatar { get; set; }

    public required DateTimeOffset JoinedAt { get; init; }

    public string PasswordHash { get; set; } = "";

    /// <summary>Who the owner is at the OpenID Connect provider. It is null until they connect one.</summary>
    public string? OpenIdKey { get; set; }

    /// <summary>
    /// When password sign-in opens again. A past time is kept, since only failures after it count towards a new lock.
    /// </summary>
    public DateTimeOffset? LockedUntil { get; set; }

    /// <summary>The secret of the authenticator app. It is set as soon as the set-up of two-step begins.</summary>
    public string? AuthenticatorKey { get; set; }

    /// <summary>The first code from the app must come before this time.</summary>
    public DateTimeOffset? TwoStepSetUpEndsAt { get; set; }

    public bool HasTwoStep { get; set; }

    /// <summary>The last few codes that were accepted, which must not work again while they are still valid.</summary>
    public List<int> UsedCodes { get; set; } = [];

    /// <summary>
    /// Counts the wrong codes since the last right one. Neither an unlock nor a password reset clears it, because
    /// both need only the mailbox.
    /// </summary>
    public int WrongCodes { get; set; }

    /// <summary>After many wrong codes, no code is tried before this time.</summary>
    public DateTimeOffset? NextCodeAt { get; set; }

    public List<string> RecoveryCodeHashes { get; set; } = [];

    /// <summary>When each kind of link was last sent.</summary>
    public Dictionary<LinkPurpose, DateTimeOffset> MailedAt { get; set; } = [];

    internal void TurnTwoStepOff()
    {
        HasTwoStep = false;
        AuthenticatorKey = null;
        RecoveryCodeHashes = [];
        UsedCodes = [];
    }

    internal Member ToMember() => new(Id, Username, Role, IsVerified, Avatar?.UrlAt(AvatarWidth.Small), JoinedAt);

    /// <summary>Addresses a letter to the owner. The caller publishes the result.</summary>
    internal SendMail Mail(Letter letter) => new(Email, Language, letter);
}
