namespace Unpopular.Places.Geography;

/// <summary>Finds localities by their names, in either script and any usual spelling. It is held in memory.</summary>
internal sealed class Gazetteer
{
    public const int MostWordsInName = 4;

    // Beyond this, a settlement no longer says where a place is.
    private const double FurthestNamedKm = 30;

    private static readonly Dictionary<string, string> ShortNames = new()
    {
        ["Велико Търново"] = "Търново",
        ["Велики Преслав"] = "Преслав",
    };

    private static readonly string[] ProvinceWords = [.. "област обл province region".Split(' ').Select(KeyOf)];
    private static readonly string[] TownWords = [.. "гр град с село town village".Split(' ').Select(KeyOf)];

    private readonly IReadOnlyList<Province> _provinces;
    private readonly Locality[] _towns;

    // Each list has the likeliest first: a landscape, and then the settlements by size.
    private readonly Dictionary<string, List<Locality>> _byKey = [];

    public Gazetteer(IEnumerable<Town> towns, IEnumerable<Landscape> landscapes, IReadOnlyList<Province> provinces)
    {
        _provinces = provinces;
        foreach (var landscape in landscapes)
            Index(Locality.Of(landscape), [landscape.Name.Bulgarian, landscape.Name.English, .. landscape.OtherNames]);

        List<Town> largestFirst = [.. towns.OrderByDescending(town => town.Population)];
        var namesakes = largestFirst.CountBy(town => KeyOf(town.Name)).ToDictionary();
        _towns = [.. largestFirst.Select(town => Describe(town, isUnique: namesakes[KeyOf(town.Name)] == 1))];
        foreach (var town in _towns)
            Index(town, [town.Town!.Name, ShortNames.GetValueOrDefault(town.Town.Name)]);
    }

    /// <summary>It is the same for "Велико Търново", "veliko tarnovo" and "VelikoTarnovo".</summary>
    public static string KeyOf(string name) => string.Concat(Spelling.Words(name).Select(Spelling.Fold));

    public static bool IsWordForProvince(string key) => ProvinceWords.Contains(key);

    public static bool IsWordForTown(string key) => TownWords.Contains(key);

    /// <summary>Gives all that have this name, the likeliest first.</summary>
    public IReadOnlyList<Locality> Named(string key) => _byKey.GetValueOrDefault(key) ?? [];

    /// <summary>Reads a whole text as one name, such as "с. Бов", "Бяла (Варна)", "Рила" or "област Русе".</summary>
    public Locality? Find(string text)
    {
        List<string> keys = [.. Spelling.Words(text).Select(Spelling.Fold)];
        var match = MatchAt(keys, start: 0);
        return match?.Words == keys.Count ? match.Locality : null;
    }

    /// <summary>Finds the longest name that begins at a word, with the words that say what it is and where.</summary>
    /// <param name="keys">The folded words of a text.</param>
    public NameMatch? MatchAt(IReadOnlyList<string> keys, int start)
    {
        if (start >= keys.Count)
            return null;

        NameMatch?[] readings =
        [
            ProvinceAt(keys, start),
            NameAt(keys, start, onlyTowns: false),
            MarkedTownAt(keys, start),
        ];
        return readings.OfType<NameMatch>().MaxBy(match => match.Words);
    }

    /// <summary>Gives those whose name begins like the text, a whole name first and then the likeliest.</summary>
    public IEnumerable<Locality> Suggest(string text)
    {
        var typed = KeyOf(text);
        if (typed.Length == 0)
            return [];

        var matching = _byKey
            .Where(entry => entry.Key.StartsWith(typed, StringComparison.Ordinal))
            .SelectMany(entry => entry.Value);
        var likeliestFirst = matching
            .OrderByDescending(locality => KeyOf(locality.Label.Bulgarian).StartsWith(typed, StringComparison.Ordinal))
            .ThenByDescending(locality => locality.Town?.Population ?? int.MaxValue);
        Locality?[] whole = [Find(text)];
        return whole
            .OfType<Locality>()
            .Concat(Named(typed))
            .Concat(likeliestFirst)
            .DistinctBy(locality => locality.Label);
    }

    public IEnumerable<Locality> TownsByDistanceFrom(Position position)
    {
        // Over these distances a flat map is exact enough to sort by, and far quicker.
        var narrowing = Math.Cos(double.DegreesToRadians(position.Latitude));
        return _towns.OrderBy(town =>
            double.Hypot(
                town.Position.Latitude - position.Latitude,
                (town.Position.Longitude - position.Longitude) * narrowing
            )
        );
    }

    /// <summary>Gives words such as "4 км от Трън", or null when no settlement is near.</summary>
    public string? Describe(Position position)
    {
        if (TownsByDistanceFrom(position).FirstOrDefault()?.Town is not { } town)
            return null;

        var km = Math.Round(town.Position.DistanceKm(position));
        if (km > FurthestNamedKm)
            return null;

        return km == 0 ? town.Label.ToString() : T($"{km} км от {town.Label}", $"{km} km from {town.Label}");
    }

    private Locality Describe(Town town, bool isUnique)
    {
        var label = town.Label;
        var sharesItsName = !isUnique || _byKey.ContainsKey(KeyOf(town.Name));
        if (sharesItsName && !town.IsCapital && Province.Find(town.Province) is { } province)
            label = new($"{label.Bulgarian} ({province.Name.Bulgarian})", $"{label.English} ({province.Name.English})");

        return new Locality(label, town.Position) { Town = town };
    }

    private void Index(Locality locality, IEnumerable<string?> names)
    {
        // Many write "ъ" as "u", and older guides write "у" as "ou".
        var spellings = names
            .OfType<string>()
            .SelectMany(name => new[] { name, name.Replace('ъ', 'у'), name.Replace("у", "оу") });
        foreach (var key in spellings.Select(KeyOf).Distinct())
        {
            _byKey.TryAdd(key, []);
            _byKey[key].Add(locality);
        }
    }

    private NameMatch? MarkedTownAt(IReadOnlyList<string> keys, int start)
    {
        if (!IsWordForTown(keys[start]) || NameAt(keys, start + 1, onlyTowns: true) is not { } town)
            return null;

        return town with
        {
            Words = town.Words + 1,
            IsCertain = true,
        };
    }

    private NameMatch? NameAt(IReadOnlyList<string> keys, int start, bool onlyTowns)
    {
        foreach (var (key, words) in PhrasesAt(keys, start))
        {
            var named = Named(key).Where(locality => !onlyTowns || !locality.IsArea).ToList();
            if (named.Count > 0)
                return InProvince(named, keys, start, words) ?? new NameMatch(named[0], words, IsCertain: false);
        }

        return null;
    }

    /// <summary>Picks among namesakes by the province that follows the name, with or without the word for it.</summary>
    private NameMatch? InProvince(List<Locality> named, IReadOnlyList<string> keys, int start, int words)
    {
        var following = ProvinceAt(keys, start + words) ?? ProvinceNameAt(keys, start + words);
        var town = named.Find(locality =>
            locality.Town is { } one && one.Province == following?.Locality.Province!.Slug
        );
        return town is null ? null : new NameMatch(town, words + following!.Words, IsCertain: true);
    }

    /// <summary>Reads "област Русе", "Ruse province" and "Русенска област".</summary>
    private NameMatch? ProvinceAt(IReadOnlyList<string> keys, int start)
    {
        if (start + 1 >= keys.Count)
            return null;

        if (IsWordForProvince(keys[start]))
        {
            return ProvinceNameAt(keys, start + 1, isProvince: true) is { } after
                ? after with
                {
                    Words = after.Words + 1,
                }
                : null;
        }

        var before = ProvinceNameAt(keys, start, isProvince: true) ?? ProvinceOfAdjective(keys[start]);
        if (before is null)
            return null;

        var isFollowedByWord = start + before.Words < keys.Count && IsWordForProvince(keys[start + before.Words]);
        if (isFollowedByWord)
            return before with { Words = before.Words + 1 };

        // The names of the two around Sofia say by themselves that they are provinces.
        return before.Locality.Province!.IsNamedAsProvince && before.Words > 1 ? before : null;
    }

    /// <param name="isProvince">A word beside it says so, and then "Sofia" alone means the province.</param>
    private NameMatch? ProvinceNameAt(IReadOnlyList<string> keys, int start, bool isProvince = false)
    {
        foreach (var (key, words) in PhrasesAt(keys, start))
        {
            var province = _provinces.FirstOrDefault(one => one.Keys.Contains(key));
            if (province is null && isProvince && key == KeyOf("София"))
                province = _provinces.FirstOrDefault(one => one.Slug == "sofia-province");
            if (province is not null)
                return new NameMatch(Locality.Of(province), words, IsCertain: true);
        }

        return null;
    }

    // An adjective keeps the beginning of its town's name, as in Враца and Врачанска.
    private NameMatch? ProvinceOfAdjective(string key)
    {
        const int LeastSharedLetters = 3;
        if (!key.EndsWith("ka", StringComparison.Ordinal) || _provinces.Count == 0)
            return null;

        var closest = _provinces.MaxBy(SharedLetters)!;
        return SharedLetters(closest) >= LeastSharedLetters
            ? new NameMatch(Locality.Of(closest), Words: 1, IsCertain: true)
            : null;

        int SharedLetters(Province province) => province.Keys[0].AsSpan().CommonPrefixLength(key);
    }

    /// <summary>Gives the runs of words that begin here, each joined into one key, the longest first.</summary>
    private static IEnumerable<(string Key, int Words)> PhrasesAt(IReadOnlyList<string> keys, int start)
    {
        for (var words = Math.Min(MostWordsInName, keys.Count - start); words > 0; words--)
            yield return (string.Concat(keys.Skip(start).Take(words)), words);
    }
}
