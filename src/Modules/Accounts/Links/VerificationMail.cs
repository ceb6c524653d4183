using Unpopular.Accounts.Mail;
using Unpopular.SharedKernel.Mail;

namespace Unpopular.Accounts.Links;

internal static class VerificationMail
{
    /// <summary>Issues a link that verifies the account's address, and gives the mail that carries it.</summary>
    public static SendMail IssueVerificationMail(this MailedLinks links, Account account)
    {
        var link = links.Issue(LinkPurpose.Verify, account);
        return account.Mail(VerificationLetter(account, link));
    }

    private static Letter VerificationLetter(Account account, string link)
    {
        var subject = new Phrase("Потвърдете имейла си", "Verify your e-mail address");
        var greeting = new Phrase(
            $"Здравейте, {account.Username}! Остава само да потвърдите, че този адрес е ваш.",
            $"Hello, {account.Username}! All that is left is to confirm that this address is yours."
        );
        return new Letter(subject, [greeting])
        {
            Button = new LetterButton(new Phrase("Потвърди адреса", "Verify my address"), link),
            Footnote = new Phrase(
                "Връзката важи едно денонощие. Ако не сте се регистрирали вие, не я отваряйте.",
                "The link works for a day. If you did not sign up, leave it unopened."
            ),
        };
    }
}
