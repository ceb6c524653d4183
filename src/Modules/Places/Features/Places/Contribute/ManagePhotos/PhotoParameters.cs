using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ManagePhotos;

internal static class PhotoParameters
{
    public static readonly ApiParameter Id = new(
        "photoId",
        new Phrase("От photos на мястото.", "From the place's photos.")
    );
}
