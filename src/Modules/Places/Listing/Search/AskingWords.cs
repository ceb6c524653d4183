namespace Unpopular.Places.Listing;

/// <summary>
/// The words with which people ask, and that say nothing about the place that they want. All are folded.
/// </summary>
internal static class AskingWords
{
    private static readonly HashSet<string> BeforeLocality = KeysOf(
        "в във до край около из покрай при към на над под от близо недалеч недалече наоколо близост района "
            + "околностите in near nearby around at by close to on from outside the"
    );

    private static readonly HashSet<string> Wishes = KeysOf(
        "видя видим види видите посетя посетим посети разгледам разгледаме отида отидем правя правим "
            + "забележителности забележителностите what things visit explore sights attractions sightseeing"
    );

    private static readonly HashSet<string> Others = KeysOf(
        "какво какви кои къде да има се мога можем може си за и или по с със мен ме нас места място местата искам "
            + "търся най интересни интересните интересно красиви красивите хубави хубавите близкия близката близките "
            + "планина планината България "
            + "which where is are there i we can should me us a an and or of for with thing places place see do go "
            + "want interesting best top nice beautiful nearest closest show find worth mountain mountains area "
            + "region Bulgaria"
    );

    public static bool IsOne(string key) => LeadsToLocality(key) || IsWish(key) || Others.Contains(key);

    public static bool LeadsToLocality(string key) => BeforeLocality.Contains(key);

    /// <summary>With one of these, a text without any other word still asks for something.</summary>
    public static bool IsWish(string key) => Wishes.Contains(key);

    private static HashSet<string> KeysOf(string words) => [.. words.Split(' ').Select(Gazetteer.KeyOf)];
}
