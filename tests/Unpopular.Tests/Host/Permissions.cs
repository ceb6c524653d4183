namespace Unpopular.Tests.Host;

internal static class Permissions
{
    public static void ExpectOwnerOnly(string file)
    {
        if (OperatingSystem.IsWindows())
            Assert.Skip("Windows has no file modes.");
        else
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(file));
    }
}
