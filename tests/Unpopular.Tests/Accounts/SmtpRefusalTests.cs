using MailKit.Net.Smtp;
using Unpopular.Accounts.Mail;

namespace Unpopular.Tests.Accounts;

public sealed class SmtpRefusalTests
{
    [Theory]
    [InlineData(550, "5.1.1 <a@example.org>: User unknown", true)]
    [InlineData(556, "5.1.10 Domain does not accept mail", true)]
    [InlineData(550, "No such user here", true)]
    [InlineData(554, "5.7.1 <a@example.org>: Relay access denied", false)]
    [InlineData(550, "5.7.26 Unauthenticated email is not accepted", false)]
    [InlineData(553, "5.1.8 Sender address rejected", false)]
    [InlineData(552, "5.2.2 Mailbox full", false)]
    [InlineData(550, "relay not permitted", false)]
    [InlineData(450, "4.1.1 Try later", false)]
    public void Only_a_refusal_of_the_address_ends_the_retries(int status, string words, bool isFinal)
    {
        var fault = new SmtpCommandException(SmtpErrorCode.RecipientNotAccepted, (SmtpStatusCode)status, words);

        Assert.Equal(isFinal, SmtpRefusals.BlamesAddress(fault));
    }
}
