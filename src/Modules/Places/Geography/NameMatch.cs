namespace Unpopular.Places.Geography;

/// <summary>A locality that some words of a text name.</summary>
/// <param name="Words">How many words name it.</param>
/// <param name="IsCertain">They say that it is a place, as "с. Баня" does and "баня" does not.</param>
internal sealed record NameMatch(Locality Locality, int Words, bool IsCertain);
