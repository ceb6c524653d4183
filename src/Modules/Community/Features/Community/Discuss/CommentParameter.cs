using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.Discuss;

/// <summary>Describes a comment's id in the routes of the API.</summary>
internal static class CommentParameter
{
    public static readonly ApiParameter Id = new(
        "id",
        new("Номерът на коментара.", "The comment's id."),
        ApiValue.WholeNumber
    );
}
