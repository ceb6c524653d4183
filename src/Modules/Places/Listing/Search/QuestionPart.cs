namespace Unpopular.Places.Listing;

/// <summary>A run of a search's text. It names a kind, or a locality, or else is a word to look for.</summary>
internal sealed record QuestionPart(int Start, int End, Kind? Kind = null, Locality? Where = null)
{
    public bool IsPlainWord => Kind is null && Where is null;
}
