using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Decides whether a search is taken as it was typed, or what it was meant to be.</summary>
internal sealed class TypoCorrection(IQuerySession session, Region region)
{
    // One slip turns a very short word into too many others, unless further words narrow it down.
    private const int ShortestAlone = 4;
    private const int ShortestAmongOthers = 3;
    private const int ShortestName = 5;

    /// <summary>
    /// Tries the text on all places, since a filter or a town that leaves nothing is no sign of a typo.
    /// </summary>
    public async Task<PlaceSearch> InterpretAsync(PlaceSearch typed, CancellationToken cancellation)
    {
        if (await IsUnderstoodAsync(typed, cancellation))
            return typed;

        return await WithSlipsCorrectedAsync(typed, cancellation)
            ?? await TryAsync(WithNamesCorrected(typed.Question), cancellation)
            ?? await WithOtherLayoutAsync(typed.Question.Text, cancellation)
            ?? typed;
    }

    private async Task<bool> IsUnderstoodAsync(PlaceSearch search, CancellationToken cancellation) =>
        search.OtherWords.Terms.Count == 0
        || await FindsAnythingAsync(search.OtherWords, cancellation)
        || (search.Question.SaysMore && await FindsAnythingAsync(search.AsTyped, cancellation));

    private async Task<PlaceSearch?> TryAsync(string? text, CancellationToken cancellation)
    {
        if (text is null)
            return null;

        var search = PlaceSearch.Of(text, region) with { Corrected = text };
        return await IsUnderstoodAsync(search, cancellation) ? search : null;
    }

    // A few letters or signs spell some word in the other layout too often.
    private async Task<PlaceSearch?> WithOtherLayoutAsync(string text, CancellationToken cancellation)
    {
        var switched = KeyboardLayouts.Switch(text);
        var hasWholeWord = Spelling.Words(switched).Any(word => word.Distinct().Count() >= ShortestAlone);
        return hasWholeWord ? await TryAsync(switched, cancellation) : null;
    }

    private async Task<PlaceSearch?> WithSlipsCorrectedAsync(PlaceSearch typed, CancellationToken cancellation)
    {
        var shortest = typed.AsTyped.Terms.Count > 1 ? ShortestAmongOthers : ShortestAlone;
        var words = await CorrectAsync(typed.OtherWords.Terms, shortest, cancellation);
        if (words is null)
            return null;

        var text = await SpellOutAsync(typed.Question, words, cancellation);
        var read = PlaceSearch.Of(text, region);

        // The text shows one correction of each word, and the places with any other are found as well.
        var asTyped = typed.AsTyped.Terms.Select(term =>
            words.Terms.FirstOrDefault(one => one.Folded == term.Folded) ?? term
        );
        return read with { AsTyped = new TextSearch([.. asTyped]), Corrected = text };
    }

    /// <summary>Gives null when no place has the words, even with a slip in each.</summary>
    private async Task<TextSearch?> CorrectAsync(
        IReadOnlyList<SearchTerm> terms,
        int shortest,
        CancellationToken cancellation
    )
    {
        // It first doubts only the words that no place uses.
        var allCorrected = await WithCorrectionsAsync(terms, shortest, cancellation);
        var unknownCorrected = new List<SearchTerm>();
        foreach (var (term, corrected) in terms.Zip(allCorrected))
        {
            var isKnown = terms.Count > 1 && await FindsAnythingAsync(new TextSearch([term]), cancellation);
            unknownCorrected.Add(isKnown ? term : corrected);
        }

        var cautious = new TextSearch(unknownCorrected);
        if (await FindsAnythingAsync(cautious, cancellation))
            return cautious;

        // It then doubts them all, since a slip can make another real word.
        var bold = new TextSearch(allCorrected);
        return terms.Count > 1 && await FindsAnythingAsync(bold, cancellation) ? bold : null;
    }

    /// <summary>Stems are no words, so each correction is written as a place that has it writes it.</summary>
    private async Task<string> SpellOutAsync(Question question, TextSearch corrected, CancellationToken cancellation)
    {
        var examples = await session.ColumnAsync<string>(
            $"""
            with found as materialized (
                select id, likes, title_keys from places.listing where {corrected.Condition} limit 100)
            select concat_ws(' ', details ->> 'title', details ->> 'city', details ->> 'description')
            from places.mt_doc_place, jsonb_to_record(data) stored (details jsonb)
            where id = (select id from found order by {corrected.AnyInTitle} desc, likes desc, id limit 1)
            """,
            cancellation
        );
        var example = string.Concat(examples);
        var spellings = Word.AllIn(example)
            .ConvertAll(word => (Stem: Stemmer.Stem(word.Key), Text: example[word.Start..word.End]));

        return Respell(question, key =>
        {
            var term = corrected.Terms.FirstOrDefault(one => one.Folded == key);
            if (term is null || spellings.Exists(spelling => spelling.Stem == Stemmer.Stem(key)))
                return null;

            return spellings.Find(spelling => term.Stems.Contains(spelling.Stem)).Text;
        });
    }

    /// <summary>Corrects a slip in a kind or a town that no place's text has. Gives null when there is none.</summary>
    private string? WithNamesCorrected(Question question)
    {
        var text = Respell(question, key =>
            key.Length is >= ShortestName and <= Typos.LongestWord
                ? Typos.Corrected(key).Select(NameOf).FirstOrDefault(name => name is not null)
                : null
        );
        return text == question.Text ? null : text;
    }

    private string? NameOf(string key)
    {
        if (KindWords.Find(key) is { } kind)
            return kind.Info().One.ToString().ToLowerInvariant();

        return region.Gazetteer.Named(key) is [var locality, ..] ? locality.Label.ToString() : null;
    }

    /// <param name="spellingOf">Gives another spelling for a plain word's key, or null to leave the word.</param>
    private static string Respell(Question question, Func<string, string?> spellingOf)
    {
        var text = question.Text;
        foreach (var part in question.Parts.Where(part => part.IsPlainWord).Reverse())
        {
            if (spellingOf(Gazetteer.KeyOf(text[part.Start..part.End])) is { } spelling)
                text = text[..part.Start] + spelling + text[part.End..];
        }

        return text;
    }

    private Task<bool> FindsAnythingAsync(TextSearch search, CancellationToken cancellation) =>
        session.AnyPlaceAsync(search.Condition, cancellation);

    /// <summary>Adds to each term the words one slip away that some place has used.</summary>
    private async Task<List<SearchTerm>> WithCorrectionsAsync(
        IReadOnlyList<SearchTerm> terms,
        int shortest,
        CancellationToken cancellation
    )
    {
        var candidates = terms.Select(term => CandidatesFor(term.Folded, shortest)).ToList();
        string[] wanted = [.. candidates.SelectMany(stems => stems)];

        var known = await session.ColumnAsync<string>(
            $"select stem from places.words where stem = any({wanted})",
            cancellation
        );
        return [.. terms.Zip(candidates, (term, stems) => term.WithStems(known.Where(stems.Contains)))];
    }

    private static HashSet<string> CandidatesFor(string word, int shortest)
    {
        if (word.Length < shortest || word.Length > Typos.LongestWord || word.Any(char.IsDigit))
            return [];

        return [.. Typos.CorrectedStems(word)];
    }
}
