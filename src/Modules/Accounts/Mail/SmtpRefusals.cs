using System.Text.RegularExpressions;
using MailKit.Net.Smtp;

namespace Unpopular.Accounts.Mail;

/// <summary>Tells a mail server's "no such address" from its other refusals, which the operator can mend.</summary>
internal static partial class SmtpRefusals
{
    public static bool BlamesAddress(SmtpCommandException fault)
    {
        var isPermanent = (int)fault.StatusCode >= 500;
        if (fault.ErrorCode != SmtpErrorCode.RecipientNotAccepted || !isPermanent)
            return false;

        if (EnhancedStatus().IsMatch(fault.Message))
            return StatusOfBadRecipient().IsMatch(fault.Message);

        // A server without enhanced codes says only in words that it will not relay for us.
        var isAboutMailbox =
            fault.StatusCode
            is SmtpStatusCode.MailboxUnavailable
                or SmtpStatusCode.UserNotLocalTryAlternatePath
                or SmtpStatusCode.MailboxNameNotAllowed;
        return isAboutMailbox && !WordsOfPolicy().IsMatch(fault.Message);
    }

    [GeneratedRegex(@"\b5\.\d{1,3}\.\d{1,3}\b")]
    private static partial Regex EnhancedStatus();

    // In RFC 3463, 5.1 is about addresses, apart from 5.1.7 and 5.1.8 for the sender's. 5.2.1 is a disabled mailbox.
    [GeneratedRegex(@"\b5\.(1\.([0-6]|10)|2\.1)\b")]
    private static partial Regex StatusOfBadRecipient();

    [GeneratedRegex("relay|auth|denied|block", RegexOptions.IgnoreCase)]
    private static partial Regex WordsOfPolicy();
}
