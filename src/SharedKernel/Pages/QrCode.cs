using QRCoder;

namespace Unpopular.SharedKernel.Pages;

public static class QrCode
{
    private const int PixelsPerSquare = 12;

    public static byte[] Png(string text) =>
        PngByteQRCodeHelper.GetQRCode(text, QRCodeGenerator.ECCLevel.M, PixelsPerSquare);
}
