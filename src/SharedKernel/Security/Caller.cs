namespace Unpopular.SharedKernel.Security;

/// <summary>Who makes the current request, by page or by API.</summary>
public sealed class Caller(IHttpContextAccessor requests)
{
    public HttpContext Request => requests.HttpContext ?? throw new InvalidOperationException("There is no request.");

    public Member? Member => Member.Of(requests.HttpContext?.User);

    /// <summary>For handlers whose routes demand a sign-in.</summary>
    public Member SignedIn => Member ?? throw new InvalidOperationException("The route must demand a sign-in.");

    public string Address =>
        Request.Connection.RemoteIpAddress is { } address
            ? (address.IsIPv4MappedToIPv6 ? address.MapToIPv4() : address).ToString()
            : "?";
}
