using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Mail;

/// <param name="Path">A path on this site. The public address is put before it when the mail is sent.</param>
public sealed record LetterButton(Phrase Label, string Path);
