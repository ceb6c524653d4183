using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.PreviewImport;

internal static class ImportParameters
{
    public static readonly ApiParameter Id = new("id", new("Номерът на прегледа.", "The preview's id."));
}
