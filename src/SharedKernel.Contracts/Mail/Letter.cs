using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Mail;

/// <summary>A mail in both languages, as plain text, so that whoever writes it need not know its reader's.</summary>
public sealed record Letter(Phrase Subject, IReadOnlyList<Phrase> Paragraphs)
{
    public LetterButton? Button { get; init; }

    /// <summary>In smaller print, under the button.</summary>
    public Phrase? Footnote { get; init; }

    /// <summary>For mail that its reader can turn off. It must take a POST without a cookie.</summary>
    public string? UnsubscribePath { get; init; }

    // The button's link may be a secret, and failed messages are logged.
    public override string ToString() => Subject.English;
}
