namespace Unpopular.SharedKernel.Security;

/// <summary>Who makes the current request, by page or by API.</summary>
public sealed class Caller(IHttpContextAccessor requests)
{
    public HttpContext Request => requests.HttpContext ?? throw new InvalidOperationException("There is no request.");

    public Member? Member => Member.Of(requests.HttpContext?.User);

    /// <summary>The member, in a handler whose route demands a sign-in.</summary>
    public Member SignedIn => Member ?? throw new InvalidOperationException("The route must demand a sign-in.");

    /// <summary>The caller's IP address, or "?" when the connection has none.</summary>
    public string Address
    {
        get
        {
            var address = Request.Connection.RemoteIpAddress;
            if (address is null)
                return "?";

            return address.IsIPv4MappedToIPv6 ? address.MapToIPv4().ToString() : address.ToString();
        }
    }
}
