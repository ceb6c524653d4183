namespace Unpopular.Places.Formats;

/// <summary>What people write for each choice, folded, to its name in the API. "Not known" gives null.</summary>
internal static class ChoiceWords
{
    public static readonly IReadOnlyDictionary<string, string?> Categories = Of<Category>(
        "сграда сгради buildings",
        "гледка гледки views viewpoint",
        "природа екотуризъм",
        "изкуство",
        "заведение заведения venues",
        "друго други"
    );

    public static readonly IReadOnlyDictionary<string, string?> Prices = Of<Price>(
        "безплатно безплатен безплатна 0",
        "ниска нискацена евтино lowprice cheap",
        "средна среднацена mediumprice",
        "висока високацена скъпо highprice expensive"
    );

    public static readonly IReadOnlyDictionary<string, string?> Accesses = Of<Access>(
        "синвалиднаколичка wheelchairaccess",
        "лесен лесно лесендостъп easyaccess",
        "умерен среден умерендостъп moderateaccess medium",
        "труден трудно трудендостъп hardaccess difficult"
    );

    public static readonly IReadOnlyDictionary<string, string?> Dangers = Of<Danger>(
        "няма безопасно nodanger safe",
        "малка ниска малкаопасност lowdanger",
        "средна среднаопасност mediumdanger",
        "голяма висока голямаопасност highdanger"
    );

    /// <param name="words">For each value in its order.</param>
    private static Dictionary<string, string?> Of<TEnum>(params string[] words)
        where TEnum : struct, Enum =>
        WireName
            .All<TEnum>()
            .Zip(words, (name, others) => others.Split(' ').Append(name).Select(word => (word, (string?)name)))
            .SelectMany(pairs => pairs)
            .Concat(" na null unknown notknown несезнае".Split(' ').Select(word => (word, (string?)null)))
            .ToDictionary();
}
