namespace Unpopular.SharedKernel.Photos;

/// <summary>Raises a route's limit on the size of a request, to fit so many photos beside its other fields.</summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class TakesPhotosAttribute(int count = 1) : Attribute
{
    public int Count => count;
}
