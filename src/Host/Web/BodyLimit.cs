using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Web;

/// <summary>How large a body a route takes, by its attributes.</summary>
internal readonly record struct BodyLimit(int Photos, int? Megabytes)
{
    public const int DefaultBytes = DefaultKilobytes * ByteSize.Kilobyte;

    private const int DefaultKilobytes = 256;
    private const int PhotoMegabytes = PhotoProcessor.MostBytes / ByteSize.Megabyte;

    public long Bytes
    {
        get
        {
            if (Megabytes is { } megabytes)
                return (long)megabytes * ByteSize.Megabyte;

            var photoBytes = (long)Photos * PhotoProcessor.MostBytes;
            return DefaultBytes + photoBytes;
        }
    }

    public bool AllowsUploads => Bytes > DefaultBytes;

    public static BodyLimit Of(Endpoint? endpoint) =>
        new(
            Photos: endpoint?.Metadata.GetMetadata<TakesPhotosAttribute>()?.Count ?? 0,
            Megabytes: endpoint?.Metadata.GetMetadata<TakesMegabytesAttribute>()?.Megabytes
        );

    public Refusal Exceeded() => new(StatusCodes.Status413PayloadTooLarge, InWords(), Errors: []);

    private string InWords()
    {
        if (Photos > 0)
            return T($"Една снимка може да е до {PhotoMegabytes} MB.", $"A photo may be at most {PhotoMegabytes} MB.");

        var size = Megabytes is null ? $"{DefaultKilobytes} KB" : $"{Megabytes} MB";
        return T($"Заявката може да е до {size}.", $"A request may be at most {size}.");
    }
}
