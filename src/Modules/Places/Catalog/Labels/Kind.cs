namespace Unpopular.Places.Catalog;

/// <summary>What a place is. It is finer than its <see cref="Category"/>.</summary>
public enum Kind
{
    Waterfall,
    Cave,
    Lake,
    Spring,
    Rocks,
    Peak,
    Gorge,
    Tree,
    Beach,
    Viewpoint,
    Trail,
    Fortress,
    Ruins,
    Sanctuary,
    Monastery,
    Church,
    Mosque,
    Bridge,
    House,
    Village,
    Museum,
    Monument,
    Artwork,
    Hut,
    Lighthouse,
    Abandoned,
}
