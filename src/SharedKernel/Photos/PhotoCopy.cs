namespace Unpopular.SharedKernel.Photos;

public sealed record PhotoCopy(int Width, int Height, byte[] WebP);
