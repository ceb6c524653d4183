using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Sessions;

/// <summary>An unsent form as it is stored. Only its writer is ever given it.</summary>
public sealed record KeptForm(Guid Id, Guid MemberId, UnsentForm Form, DateTimeOffset ExpiresAt);
