using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Contracts;

/// <summary>Asks Accounts to mail a letter, since only it knows a member's address and language.</summary>
public sealed record MailMember(Guid MemberId, Letter Letter);
