using Unpopular.Accounts.Mail;
using Unpopular.Community.Contracts;
using Unpopular.Places.Catalog;
using Wolverine;

namespace Unpopular.Host;

/// <summary>
/// A message that waits in the database is stored under its type's full name. When a type moves, its former name is
/// listed here, so that what an earlier release left waiting is still handled.
/// </summary>
internal static class ReleasedMessages
{
    public static void AcceptFormerNames(this WolverineOptions options)
    {
        options.RegisterMessageType(typeof(LikesCounted), "Unpopular.Places.Contracts.LikesCounted");
        options.RegisterMessageType(typeof(VisibilityChanged), "Unpopular.Places.Administer.VisibilityChanged");
        options.RegisterMessageType(typeof(SendMail), "Unpopular.SharedKernel.Mail.SendMail");
    }
}
