using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Catalog;

/// <summary>Finds the words for kinds in a title or a search.</summary>
internal static partial class KindWords
{
    private const int MostWords = 2;

    // "Еко пътека" and "екопътека" have the same key.
    private static readonly Dictionary<string, Kind> ByKey = Kinds
        .All.SelectMany(info => info.Forms().Select(form => KeyValuePair.Create(Gazetteer.KeyOf(form), info.Kind)))
        .DistinctBy(entry => entry.Key)
        .ToDictionary();

    // What follows one of these only says where the place is, as in "Чайната на върха".
    private static readonly HashSet<string> Prepositions = KeysOf(
        "в във до край на над под при с със от към за зад пред около near of at in on by with to"
    );

    // These name something that is of no kind, whatever it is called after, as in "Улица Черни връх".
    private static readonly HashSet<string> OtherThings = KeysOf(
        "улица ул булевард бул площад парк паркът хотел ресторант механа кафе бар магазин гара спирка квартал "
            + "читалня местност местността street square park hotel restaurant cafe bar shop station"
    );

    public static IEnumerable<Kind> BeginningWith(string key) =>
        ByKey
            .Where(entry => entry.Key.StartsWith(key, StringComparison.Ordinal))
            .Select(entry => entry.Value)
            .Distinct();

    public static Kind? Find(string text) => ByKey.TryGetValue(Gazetteer.KeyOf(text), out var kind) ? kind : null;

    /// <summary>Gives the kind whose word begins here, and how many words name it.</summary>
    public static (Kind Kind, int Words)? At(IReadOnlyList<string> keys, int start)
    {
        for (var words = Math.Min(MostWords, keys.Count - start); words > 0; words--)
        {
            if (ByKey.TryGetValue(string.Concat(keys.Skip(start).Take(words)), out var kind))
                return (kind, words);
        }

        return null;
    }

    /// <summary>Gives null unless the title clearly says what the place is.</summary>
    public static Kind? InTitle(string title)
    {
        var withoutNames = QuotedName().Replace(title, " ");
        var keys = Word.AllIn(withoutNames)
            .Select(word => word.Key)
            .TakeWhile(key => !Prepositions.Contains(key))
            .ToList();

        var found = new List<Kind>();
        for (var i = 0; i < keys.Count; i++)
        {
            if (found.Count == 0 && OtherThings.Contains(keys[i]))
                return null;
            if (At(keys, i) is not var (kind, words))
                continue;

            // In "Старата кула, с. Бов" the village only says where it is.
            if (kind == Kind.Village && i > 0 && i + words < keys.Count)
                break;

            found.Add(kind);
            i += words - 1;
        }

        if (found.Count == 0)
            return null;

        // Bulgarian names the thing first, as in "Хижа Рилски езера", and English last, as in "Seven Lakes Hut".
        var isEnglish = EnglishWords.Contains(keys[^1]);
        if (isEnglish)
            return found[^1];

        return OtherThings.Contains(keys[^1]) ? null : found[0];
    }

    private static HashSet<string> EnglishWords =>
        field ??= [
            .. Kinds.All.SelectMany(info => info.Forms()).Where(form => Ascii.IsValid(form)).Select(Gazetteer.KeyOf),
        ];

    private static HashSet<string> KeysOf(string words) => [.. words.Split(' ').Select(Gazetteer.KeyOf)];

    [GeneratedRegex("[„\"“«][^„\"“”«»]*[\"“”»]")]
    private static partial Regex QuotedName();
}
