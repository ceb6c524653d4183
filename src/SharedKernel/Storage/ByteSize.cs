namespace Unpopular.SharedKernel.Storage;

/// <summary>The number of bytes in each unit.</summary>
public static class ByteSize
{
    public const int Kilobyte = 1024;
    public const int Megabyte = 1024 * Kilobyte;
}
