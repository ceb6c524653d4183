using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Shared;

internal static class SecurityNotice
{
    /// <summary>Tells the owner of a change that a thief would also make.</summary>
    public static Letter Of(Phrase subject, Phrase detail) => new(subject, [detail])
    {
        Footnote = new(
            "Ако не сте били вие, поискайте нова парола от „Забравена парола“ и прегледайте ключовете си за достъп.",
            "If this was not you, get a new password through “Forgotten password”, and look over your passkeys."),
    };
}
