using QRCoder;

namespace Unpopular.SharedKernel.Pages;

public static class QrCode
{
    public static byte[] Png(string text) => PngByteQRCodeHelper.GetQRCode(text, QRCodeGenerator.ECCLevel.M, size: 12);
}
