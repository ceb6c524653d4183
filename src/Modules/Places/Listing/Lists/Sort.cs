namespace Unpopular.Places.Listing;

internal enum Sort
{
    MostLiked,
    Relevance,
    LeastLiked,
    Newest,
    Oldest,
    Nearest,
    HiddenGems,
}
