using Unpopular.SharedKernel.Mail;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal static class SuggestionLetters
{
    public static Letter Made(Suggestion suggestion, Place place, Member author) =>
        new(
            new($"Предложена промяна за „{place.Details.Title}“", $"A suggested change to “{place.Details.Title}”"),
            [
                new(
                    $"{author.Name} предлага промяна в: {string.Join(", ", suggestion.Fields.Select(field => field.Label.Bulgarian))}.",
                    $"{author.Name} suggests a change to: {string.Join(", ", suggestion.Fields.Select(field => field.Label.English))}."
                ),
                .. suggestion.Note.Length > 0
                    ? new Phrase[] { new($"„{suggestion.Note}“", $"“{suggestion.Note}”") }
                    : [],
            ]
        )
        {
            Button = new(new("Виж предложението", "See the suggestion"), suggestion.Path),
            Footnote = place.OwnerId is null
                ? new(
                    "Мястото няма автор, затова решават модераторите.",
                    "The place has no author, so moderators decide."
                )
                : new(
                    "Ако не отговорите до 14 дни, може да реши модератор.",
                    "If you do not answer in 14 days, a moderator may decide."
                ),
        };

    public static Letter Decided(Suggestion suggestion, Place place) =>
        new(
            suggestion.Status == SuggestionStatus.Accepted
                ? new(
                    $"Предложението ви за „{place.Details.Title}“ е прието",
                    $"Your suggestion for “{place.Details.Title}” was accepted"
                )
                : new(
                    $"Предложението ви за „{place.Details.Title}“ не е прието",
                    $"Your suggestion for “{place.Details.Title}” was declined"
                ),
            [
                new(
                    "Благодарим, че помагате местата да са описани вярно.",
                    "Thank you for helping to keep the places right."
                ),
            ]
        )
        {
            Button = new(new("Виж мястото", "See the place"), place.Path),
        };
}
