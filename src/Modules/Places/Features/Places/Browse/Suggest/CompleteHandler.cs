using Marten;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.Suggest;

/// <summary>Offers kinds, localities and places for what is being typed.</summary>
internal sealed class CompleteHandler(IQuerySession session, Region region, PublicAddress address)
{
    private const int ShortestStart = 2;
    private const int MostKinds = 2;
    private const int MostLocalities = 3;
    private const int MostPlaces = 4;
    private const int MostForWhere = 8;

    public async Task<Result<CompletionList>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var text = query.Text("q") ?? "";
        var asksWhere = query.Flag("onlyWhere");
        if (query.Finish(Done.Value).Refusal is { } invalid)
            return invalid;

        if (asksWhere)
        {
            return new CompletionList([
                .. region.Gazetteer.Suggest(text).Take(MostForWhere).Select(where => Of(where, before: "")),
            ]);
        }

        if (Word.AllIn(text) is not [.., var last] words || text.Length < ShortestStart)
            return new CompletionList([]);

        var places = await PlacesAsync(text, cancellation);
        var nameStart = StartOfName(text, words);
        var kinds = nameStart < last.Start ? [] : KindsFor(text, last);
        return new CompletionList([.. kinds, .. LocalitiesFor(text, nameStart), .. places]);
    }

    private static IEnumerable<Completion> KindsFor(string text, Word last)
    {
        var kinds = last.Key.Length < ShortestStart ? [] : KindWords.BeginningWith(last.Key).Take(MostKinds);
        return kinds.Select(kind =>
        {
            var info = kind.Info();
            return new Completion(
                CompletionType.Kind,
                info.Many.ToString(),
                Detail: null,
                text[..last.Start] + info.One.ToString().ToLowerInvariant()
            );
        });
    }

    private static Completion Of(Locality locality, string before)
    {
        var label = locality.Label.ToString();
        if (locality.Town is not { } town)
            return new(CompletionType.Area, label, T("планина или област", "mountain or area"), before + label);

        return new(
            CompletionType.Settlement,
            town.Label.ToString(),
            Province.Find(town.Province)?.Title,
            before + label
        );
    }

    // A name may have begun a word or two ago, as in "стара за".
    private int StartOfName(string text, List<Word> words)
    {
        var starts = words.TakeLast(Gazetteer.MostWordsInName).Select(word => word.Start);
        return starts.FirstOrDefault(start => region.Gazetteer.Suggest(text[start..]).Any(), words[^1].Start);
    }

    private IEnumerable<Completion> LocalitiesFor(string text, int start)
    {
        if (text.Length - start < ShortestStart)
        {
            return [];
        }

        var found = region.Gazetteer.Suggest(text[start..]).Take(MostLocalities);
        return found.Select(locality => Of(locality, before: text[..start]));
    }

    private async Task<IEnumerable<Completion>> PlacesAsync(string text, CancellationToken cancellation)
    {
        var ids = await session.IdsWithTitleAsync(TextSearch.Of(text), MostPlaces, cancellation);
        var places = await session.LoadSummariesAsync(ids, cancellation);
        return places.Select(place => new Completion(
            CompletionType.Place,
            place.Title,
            place.City,
            place.Title,
            address.Of(place.Path)
        ));
    }
}
