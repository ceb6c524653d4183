using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Shared;

/// <summary>The parameters of <see cref="PlaceFilter"/>, for the API's reference.</summary>
internal static class FilterParameters
{
    public static readonly IReadOnlyList<ApiParameter> All =
    [
        new(
            "q",
            new(
                "Думи от името или описанието, или въпрос като „крепости около Варна“, на кирилица или латиница.",
                "Words from the title or description, or a question such as “fortresses near Varna”, in either script."
            )
        ),
        new(
            "asTyped",
            new(
                "Търси само думите от q, без да ги тълкува или поправя.",
                "Looks only for the words of q, and neither interprets nor corrects them."
            )
        )
        {
            Choices = ["true", "false"],
        },
        ApiParameter.AnyOf<Kind>("kind", new("Кой да е от тези видове.", "Any of these kinds.")),
        ApiParameter.AnyOf<Category>("category", new("Коя да е от тези категории.", "Any of these categories.")),
        ApiParameter.AnyOf<Price>("price", new("Коя да е от тези цени.", "Any of these prices.")),
        ApiParameter.AnyOf<Access>("access", new("Кой да е от тези видове достъп.", "Any of these kinds of access.")),
        ApiParameter.AnyOf<Danger>(
            "danger",
            new("Коя да е от тези степени на опасност.", "Any of these levels of danger.")
        ),
        new(
            "city",
            new("Цялото име на населено място, на кирилица или латиница.", "A town's whole name, in Cyrillic or Latin.")
        ),
        new(
            "province",
            new(
                "Област: името ѝ на един от двата езика или кратко име като veliko-tarnovo.",
                "A province: its name in either language, or its slug, such as veliko-tarnovo."
            )
        ),
        new(
            "near",
            new(
                "Начална точка за разстоянията: ширина,дължина или селище. Планина дава само местата в нея.",
                "Where distances are measured from: latitude,longitude, or a settlement. An area gives only its places."
            )
        ),
        new(
            "radiusKm",
            new("Само места до толкова километра от near.", "Only places within so many kilometres of near."),
            ApiValue.Number
        ),
        new(
            "bbox",
            new("Само места в правоъгълника запад,юг,изток,север.", "Only places in the box west,south,east,north.")
        ),
        new(
            "author",
            new("Само местата на члена с точно това име.", "Only the places of the member with exactly this name.")
        ),
        new(
            "collection",
            new(
                "Само вашите liked, saved или visited места, или тези в списък по номера му.",
                "Only your liked, saved or visited places, or those of a list by its id."
            )
        ),
    ];
}
