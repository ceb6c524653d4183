namespace Unpopular.Places.Catalog;

public enum SuggestionStatus
{
    Waiting,
    Accepted,
    Rejected,
}
