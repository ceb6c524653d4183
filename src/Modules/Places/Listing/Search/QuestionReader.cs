namespace Unpopular.Places.Listing;

/// <summary>Reads one search text as a <see cref="Question"/>.</summary>
internal sealed class QuestionReader
{
    // Smaller places often have the name of a common word, such as Бяла, Кула or Завет.
    private const int WellKnownPopulation = 15_000;

    private readonly string _text;
    private readonly Gazetteer _gazetteer;
    private readonly List<Word> _words;
    private readonly List<string> _keys;

    private QuestionReader(string text, Gazetteer gazetteer)
    {
        _text = text;
        _gazetteer = gazetteer;
        _words = Word.AllIn(text);
        _keys = _words.ConvertAll(word => word.Key);
    }

    public static Question Read(string text, Region region)
    {
        if (PositionIn(text, region) is not { } position)
            return ReadWithDistance(text, region) ?? new QuestionReader(text, region.Gazetteer).Read();

        var whole = new QuestionPart(0, text.Length, Where: Locality.At(position));
        return new Question(text, [whole], OtherWords: "") { SaysMore = true };
    }

    private static Question? ReadWithDistance(string text, Region region)
    {
        if (StatedDistance.In(text) is not { } distance)
        {
            return null;
        }

        var question = new QuestionReader(distance.PlainText, region.Gazetteer).Read();
        return question.Near is null ? null : question with { Text = text, RadiusKm = distance.Km };
    }

    private static Position? PositionIn(string text, Region region)
    {
        if (!text.Any(char.IsAsciiDigit))
            return null;

        var position = LocationParser.Parse(text, region, "q").Value?.ToPosition();
        return position is { } found && region.Contains(found) ? found : null;
    }

    private Question Read()
    {
        var parts = new List<QuestionPart>();
        var read = 0;
        foreach (var named in FindLocalities())
        {
            parts.AddRange([.. PartsIn(read, named.Start), PartOf(named, earliest: read)]);
            read = named.End;
        }

        parts.AddRange(PartsIn(read, _keys.Count));

        var plainWords = parts.FindAll(part => part.IsPlainWord);
        var isOnlySmallWords = parts.Count == 0 && !_keys.Exists(AskingWords.IsWish);
        if (isOnlySmallWords)
            return Question.OfWords(_text);

        var otherWords = string.Join(' ', plainWords.Select(part => _text[part.Start..part.End]));
        var saysMore =
            plainWords.Count < parts.Count || SearchTerm.Parse(otherWords).Count < SearchTerm.Parse(_text).Count;
        return new Question(_text, parts, otherWords) { SaysMore = saysMore };
    }

    /// <summary>The words that lead to the locality belong to its part, so that they go when it does.</summary>
    private QuestionPart PartOf(Named named, int earliest)
    {
        var start = named.Start;
        while (start > earliest && AskingWords.LeadsToLocality(_keys[start - 1]))
            start--;

        var end = _words[named.End - 1].End;
        var closesBracket = end < _text.Length && _text[end] == ')';
        return new QuestionPart(_words[start].Start, closesBracket ? end + 1 : end, Where: named.Match.Locality);
    }

    /// <summary>Gives the kinds and the plain words among some words, and leaves out those that only ask.</summary>
    private List<QuestionPart> PartsIn(int start, int end)
    {
        var parts = new List<QuestionPart>();
        var keys = _keys[..end];
        for (var i = start; i < end; i++)
        {
            if (KindWords.At(keys, i) is var (kind, words))
            {
                parts.Add(new QuestionPart(_words[i].Start, _words[i + words - 1].End, kind));
                i += words - 1;
            }
            else if (!AskingWords.IsOne(keys[i]))
            {
                parts.Add(new QuestionPart(_words[i].Start, _words[i].End));
            }
        }

        return parts;
    }

    /// <summary>Gives every area that the text names, and at most one settlement.</summary>
    private List<Named> FindLocalities()
    {
        var candidates = new List<Named>();
        for (var i = 0; i < _keys.Count; i++)
        {
            if (_gazetteer.MatchAt(_keys, i) is not { } match)
                continue;

            candidates.Add(new Named(i, match));
            i += match.Words - 1;
        }

        var towns = candidates.FindAll(named => !named.Match.Locality.IsArea);
        var town = towns.FindLast(IsMarked) ?? towns.FindLast(IsLikely);
        return candidates.FindAll(named => named.Match.Locality.IsArea || named == town);
    }

    private bool IsMarked(Named named) =>
        named.Match.IsCertain || (named.Start > 0 && AskingWords.LeadsToLocality(_keys[named.Start - 1]));

    /// <summary>A little-known name counts only at the end of a text that has no other words to look for.</summary>
    private bool IsLikely(Named named)
    {
        var isWordForKind = KindWords.At(_keys, named.Start)?.Words == named.Match.Words;
        if (isWordForKind)
            return false;

        if (named.Match.Locality is { Town.Population: >= WellKnownPopulation })
            return true;

        var isLast = _keys.Skip(named.End).All(AskingWords.IsOne);
        return isLast && !PartsIn(0, named.Start).Exists(part => part.IsPlainWord);
    }

    /// <param name="Start">The index of its first word.</param>
    private sealed record Named(int Start, NameMatch Match)
    {
        public int End => Start + Match.Words;
    }
}
