using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Contracts;

/// <summary>Only Accounts knows a member's address and language.</summary>
public sealed record MailMember(Guid MemberId, Letter Letter);
