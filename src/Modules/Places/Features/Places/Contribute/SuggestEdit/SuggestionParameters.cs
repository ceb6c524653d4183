using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.SuggestEdit;

internal static class SuggestionParameters
{
    public static readonly ApiParameter Id = new("id", new Phrase("Номерът на предложението.", "The suggestion's id."));
}
