namespace Unpopular.SharedKernel.Forms;

/// <summary>Stores the files of an <see cref="UnsentForm"/>, since no page can put a file back into a form.</summary>
public interface IFormFileKeeper
{
    /// <summary>Gives the fields that stand for the files that it has stored.</summary>
    Task<List<(string Name, string Value)>> KeepAsync(
        Guid memberId,
        IFormFileCollection files,
        CancellationToken cancellation
    );
}
