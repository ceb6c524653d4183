using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Mail;

/// <summary>Tells an account's owner of a change that a thief would also make.</summary>
internal static class SecurityNotice
{
    private static readonly Phrase WhatToDo = new(
        "Ако не сте били вие и още имате достъп, прегледайте имейла, ключовете за достъп и другите начини за вход "
            + "в профила си и сменете паролата. Иначе пишете на администратора на сайта.",
        "If this was not you and you are still signed in, look over your account’s address, passkeys and other ways "
            + "of signing in, and change the password. Otherwise write to the site’s admin."
    );

    public static Letter Of(Phrase subject, Phrase detail) => new(subject, [detail]) { Footnote = WhatToDo };
}
