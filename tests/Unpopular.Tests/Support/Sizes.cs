namespace Unpopular.Tests.Support;

internal static class Sizes
{
    public const int Megabyte = 1024 * 1024;
}
