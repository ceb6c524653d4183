using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.ManageData;

/// <summary>What a leaving member chose for their places and comments. It waits in the link's detail.</summary>
internal sealed record ContentChoice(bool KeepsContent)
{
    private static readonly Phrase Stays = new(
        "Публикуваното от вас ще остане, като от бивш член.",
        "What you have published will stay, as a former member's."
    );

    private static readonly Phrase Goes = new(
        "Публикуваното от вас също ще бъде изтрито.",
        "What you have published will be deleted too."
    );

    public Phrase Consequence => KeepsContent ? Stays : Goes;

    public static ContentChoice In(MailedLink link) => new(KeepsContent: link.Detail == bool.TrueString);

    public string ToLinkDetail() => KeepsContent.ToString();
}
