namespace Unpopular.Places.Formats;

/// <summary>
/// Maps what people write for a choice to its name in the API, and "not known" to null. The words stand here as
/// <see cref="Columns.Fold"/> leaves them: in lower case, and without spaces or signs.
/// </summary>
internal static class ChoiceWords
{
    public static readonly IReadOnlyDictionary<string, string?> Categories = NamesByWord(
        (Category.Building, "сграда сгради buildings"),
        (Category.View, "гледка гледки views viewpoint"),
        (Category.Nature, "природа екотуризъм"),
        (Category.Art, "изкуство"),
        (Category.Venue, "заведение заведения venues"),
        (Category.Other, "друго други")
    );

    public static readonly IReadOnlyDictionary<string, string?> Prices = NamesByWord(
        (Price.Free, "безплатно безплатен безплатна 0"),
        (Price.Low, "ниска нискацена евтино lowprice cheap"),
        (Price.Medium, "средна среднацена mediumprice"),
        (Price.High, "висока високацена скъпо highprice expensive")
    );

    public static readonly IReadOnlyDictionary<string, string?> Accesses = NamesByWord(
        (Access.Wheelchair, "синвалиднаколичка wheelchairaccess"),
        (Access.Easy, "лесен лесно лесендостъп easyaccess"),
        (Access.Moderate, "умерен среден умерендостъп moderateaccess medium"),
        (Access.Hard, "труден трудно трудендостъп hardaccess difficult")
    );

    public static readonly IReadOnlyDictionary<string, string?> Dangers = NamesByWord(
        (Danger.None, "няма безопасно nodanger safe"),
        (Danger.Low, "малка ниска малкаопасност lowdanger"),
        (Danger.Medium, "средна среднаопасност mediumdanger"),
        (Danger.High, "голяма висока голямаопасност highdanger")
    );

    public static readonly IReadOnlyDictionary<string, string?> OnlyNotKnown = NamesByWord<Kind>();

    // A cell of signs alone, such as a dash, folds to the empty word.
    private static string[] NotKnown => ["", "na", "null", "unknown", "notknown", "несезнае"];

    private static Dictionary<string, string?> NamesByWord<TEnum>(params (TEnum Choice, string Words)[] choices)
        where TEnum : struct, Enum
    {
        var names = new Dictionary<string, string?>();
        foreach (var (choice, words) in choices)
        {
            var name = choice.ToWireName();
            foreach (var word in words.Split(' ').Append(name))
                names.Add(word, name);
        }

        foreach (var word in NotKnown)
            names.Add(word, null);
        return names;
    }
}
