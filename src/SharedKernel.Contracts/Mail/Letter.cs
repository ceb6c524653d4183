using Unpopular.SharedKernel.Text;

namespace Unpopular.SharedKernel.Mail;

/// <summary>A mail in both languages, as plain text, so that its writer need not know the reader's language.</summary>
public sealed record Letter(Phrase Subject, IReadOnlyList<Phrase> Paragraphs)
{
    public LetterButton? Button { get; init; }

    /// <summary>This is set in smaller print, under the button.</summary>
    public Phrase? Footnote { get; init; }

    /// <summary>Where the reader can turn this kind of mail off. It must take a POST without a cookie.</summary>
    public string? UnsubscribePath { get; init; }

    // The button's link may be a secret, and failed messages are logged.
    public override string ToString() => Subject.English;
}
