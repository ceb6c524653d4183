using Unpopular.Accounts.Links;
using Unpopular.Accounts.Mail;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.Identity;

/// <summary>Change one only after <see cref="AccountQueries.LockAccountAsync"/>, so that two requests cannot overwrite each other.</summary>
public sealed class Account
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required string Username { get; set; }

    /// <summary>The same for all names that look alike. Identity keeps it in step.</summary>
    public string NameKey { get; set; } = "";

    public required string Email { get; set; }

    public string EmailKey { get; set; } = "";

    public bool IsVerified { get; set; }

    public Role Role { get; set; }

    public bool IsSuspended { get; set; }

    /// <summary>Of its mail.</summary>
    public required string Language { get; set; }

    public StoredPhoto? Avatar { get; set; }

    public required DateTimeOffset JoinedAt { get; init; }

    public string PasswordHash { get; set; } = "";

    /// <summary>Who its owner is at the OpenID Connect provider, once connected.</summary>
    public string? OpenIdKey { get; set; }

    /// <summary>Stays after it has passed, since only failures after it count towards the next lock.</summary>
    public DateTimeOffset? LockedUntil { get; set; }

    /// <summary>Set while two-step sign-in is being set up, and while it is on.</summary>
    public string? AuthenticatorKey { get; set; }

    public DateTimeOffset? TwoStepSetUpEndsAt { get; set; }

    public bool HasTwoStep { get; set; }

    /// <summary>The last few codes that were accepted, which must not work again while they are still valid.</summary>
    public List<int> UsedCodes { get; set; } = [];

    /// <summary>Since the last right one. Neither an unlock nor a reset clears these, as both need only the mailbox.</summary>
    public int WrongCodes { get; set; }

    public DateTimeOffset? NextCodeAt { get; set; }

    public List<string> RecoveryCodeHashes { get; set; } = [];

    /// <summary>When each kind of link was last sent.</summary>
    public Dictionary<LinkPurpose, DateTimeOffset> MailedAt { get; set; } = [];

    internal Member ToMember() => new(Id, Username, Role, IsVerified, Avatar?.UrlAt(96), JoinedAt);

    internal SendMail Mail(Letter letter) => new(Email, Language, letter);
}
