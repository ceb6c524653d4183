namespace Unpopular.SharedKernel.Security;

/// <summary>Raises a route's limit on the size of a request.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TakesMegabytesAttribute(int megabytes) : Attribute
{
    public int Megabytes => megabytes;
}
