namespace Unpopular.SharedKernel.Results;

public static class Downloads
{
    public static IResult ToHttp(this Download file) => TypedResults.File(file.Content, file.MediaType, file.FileName);
}
