namespace Unpopular.SharedKernel;

/// <summary>One thing that <c>doctor</c> tries for real. It must work while the database is down.</summary>
public interface ICheckup
{
    string Name { get; }

    /// <summary>What the operator should do when it fails.</summary>
    string Advice { get; }

    /// <summary>Says what works, or throws with the cause.</summary>
    Task<string> RunAsync(CancellationToken cancellation);
}
