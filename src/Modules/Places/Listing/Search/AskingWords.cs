namespace Unpopular.Places.Listing;

/// <summary>
/// The words with which people ask, and that say nothing about the place that they want. All are folded.
/// </summary>
internal static class AskingWords
{
    private static readonly HashSet<string> BeforeLocality = KeysOf(
        "в във до край около из покрай при към на близо наоколо близост района околностите "
            + "in near nearby around at by close to on outside the"
    );

    private static readonly HashSet<string> Wishes = KeysOf(
        "видя видим види видите посетя посетим посети разгледам разгледаме отида отидем правя правим "
            + "забележителности забележителностите see visit do go explore sights attractions sightseeing"
    );

    private static readonly HashSet<string> Others = KeysOf(
        "какво какви кои къде да има се мога можем може си за и или от по с мен ме нас места място местата интересни "
            + "интересно красиви хубави най планина планината България "
            + "what which where is are there i we can should me us a an and or of for things thing places place "
            + "interesting best top nice beautiful show find worth mountain mountains Bulgaria"
    );

    public static bool IsOne(string key) => LeadsToLocality(key) || IsWish(key) || Others.Contains(key);

    public static bool LeadsToLocality(string key) => BeforeLocality.Contains(key);

    /// <summary>With one of these, a text without any other word still asks for something.</summary>
    public static bool IsWish(string key) => Wishes.Contains(key);

    private static HashSet<string> KeysOf(string words) => [.. words.Split(' ').Select(Gazetteer.KeyOf)];
}
