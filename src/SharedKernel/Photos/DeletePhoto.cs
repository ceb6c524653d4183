using Wolverine.ErrorHandling;
using Wolverine.Runtime.Handlers;

namespace Unpopular.SharedKernel.Photos;

/// <summary>Sent with the change that stops using the photo, so that a crash leaves no file behind.</summary>
public sealed record DeletePhoto(StoredPhoto Photo);

public static class DeletePhotoHandler
{
    public static void Configure(HandlerChain chain) => chain.OnAnyException().ScheduleRetry(Retries.Patient);

    public static Task Handle(DeletePhoto command, IPhotoStore store, CancellationToken cancellation) =>
        store.DeleteAsync(command.Photo, cancellation);
}
