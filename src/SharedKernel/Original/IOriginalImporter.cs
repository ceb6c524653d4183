namespace Unpopular.SharedKernel.Original;

/// <summary>
/// A module's part of importing the original site's dump. It commits by itself, and a second run changes nothing.
/// </summary>
public interface IOriginalImporter
{
    /// <summary>A negative order runs before the places are imported, and a positive one after them.</summary>
    int Order { get; }

    Task ImportAsync(OriginalDump dump, CancellationToken cancellation);
}
