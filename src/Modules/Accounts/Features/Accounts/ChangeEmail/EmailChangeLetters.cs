using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.ChangeEmail;

internal static class EmailChangeLetters
{
    public static Letter Confirmation(Account account, string link)
    {
        var subject = new Phrase("Потвърдете новия си имейл", "Confirm your new address");
        var request = new Phrase(
            $"Профилът {account.Username} иска да използва този адрес.",
            $"The account {account.Username} wants to use this address."
        );
        return new Letter(subject, [request])
        {
            Button = new LetterButton(new Phrase("Потвърди адреса", "Confirm the address"), link),
            Footnote = new Phrase(
                "Връзката важи едно денонощие. Ако не сте били вие, не я отваряйте.",
                "The link works for a day. If this was not you, leave it unopened."
            ),
        };
    }

    public static Letter Asked(Account account, string newEmail)
    {
        var subject = new Phrase("Поискана е смяна на имейла ви", "A change of your address was asked for");
        return ForOldAddress(subject, account, newEmail);
    }

    public static Letter Changed(Account account, string newEmail)
    {
        var subject = new Phrase("Имейлът на профила ви е сменен", "Your account's address was changed");
        return ForOldAddress(subject, account, newEmail);
    }

    private static Letter ForOldAddress(Phrase subject, Account account, string newEmail)
    {
        // An unverified address may be a typo that belongs to a stranger, who must not learn the right one.
        if (!account.IsVerified)
        {
            var withoutAddress = new Phrase(
                $"Профилът {account.Username} минава на друг адрес.",
                $"The account {account.Username} is moving to another address."
            );
            return new Letter(subject, [withoutAddress]);
        }

        var withAddress = new Phrase(
            $"Новият адрес на {account.Username} е {newEmail}.",
            $"The new address of {account.Username} is {newEmail}."
        );
        return new Letter(subject, [withAddress]);
    }
}
