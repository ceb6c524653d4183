using Unpopular.SharedKernel.Mail;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal static class SuggestionLetters
{
    private static readonly Phrase ModeratorsDecide = new(
        "Мястото няма автор, затова решават модераторите.",
        "The place has no author, so moderators decide."
    );

    private static readonly Phrase AnswerInTime = new(
        "Ако не отговорите до 14 дни, може да реши модератор.",
        "If you do not answer in 14 days, a moderator may decide."
    );

    private static readonly Phrase Thanks = new(
        "Благодарим, че помагате местата да са описани вярно.",
        "Thank you for helping to keep the places right."
    );

    /// <summary>It goes to the place's author, or to the moderators if there is none.</summary>
    public static Letter Made(Suggestion suggestion, Place place, Member author)
    {
        var title = place.Details.Title;
        var subject = new Phrase($"Предложена промяна за „{title}“", $"A suggested change to “{title}”");

        List<Phrase> paragraphs = [WhoSuggestsWhat(author, suggestion.Fields)];
        if (suggestion.Note.Length > 0)
            paragraphs.Add(new Phrase($"„{suggestion.Note}“", $"“{suggestion.Note}”"));

        return new Letter(subject, paragraphs)
        {
            Button = new(new Phrase("Виж предложението", "See the suggestion"), suggestion.Path),
            Footnote = place.OwnerId is null ? ModeratorsDecide : AnswerInTime,
        };
    }

    /// <summary>It goes to the suggestion's author.</summary>
    public static Letter Decided(Suggestion suggestion, Place place)
    {
        var title = place.Details.Title;
        var subject =
            suggestion.Status == SuggestionStatus.Accepted
                ? new Phrase($"Предложението ви за „{title}“ е прието", $"Your suggestion for “{title}” was accepted")
                : new Phrase(
                    $"Предложението ви за „{title}“ не е прието",
                    $"Your suggestion for “{title}” was declined"
                );

        return new Letter(subject, [Thanks]) { Button = new(new Phrase("Виж мястото", "See the place"), place.Path) };
    }

    private static Phrase WhoSuggestsWhat(Member author, List<PlaceField> fields)
    {
        var inBulgarian = string.Join(", ", fields.Select(field => field.Label.Bulgarian));
        var inEnglish = string.Join(", ", fields.Select(field => field.Label.English));
        return new Phrase(
            $"{author.Name} предлага промяна в: {inBulgarian}.",
            $"{author.Name} suggests a change to: {inEnglish}."
        );
    }
}
