using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Unpopular.Tests.Support;

/// <summary>
/// An OpenID provider that signs in whoever <see cref="Person"/> describes. It insists on the secret and on PKCE.
/// </summary>
internal sealed class OpenIdStandIn : IAsyncDisposable
{
    private const string KeyId = "one";

    private readonly RSA _key = RSA.Create(2048);
    private readonly ConcurrentDictionary<string, Dictionary<string, string>> _requestsByCode = new();
    private StandIn _server = null!;

    public string Url => _server.Url;

    /// <summary>The claims of the one who signs in next. "aud" and "nonce" replace the token's true values.</summary>
    public Dictionary<string, object> Person { get; set; } = [];

    public static async Task<OpenIdStandIn> StartAsync()
    {
        var provider = new OpenIdStandIn();
        provider._server = await StandIn.StartAsync(provider.MapRoutes);
        return provider;
    }

    public ValueTask DisposeAsync()
    {
        _key.Dispose();
        return _server.DisposeAsync();
    }

    private void MapRoutes(WebApplication app)
    {
        app.MapGet("/.well-known/openid-configuration", Configuration);
        app.MapGet("/keys", Keys);
        app.MapGet("/authorize", Authorize);
        app.MapPost("/token", ExchangeCodeAsync);
        app.MapGet("/person", () => Person);
    }

    private object Configuration() =>
        new
        {
            issuer = Url,
            authorization_endpoint = $"{Url}/authorize",
            token_endpoint = $"{Url}/token",
            userinfo_endpoint = $"{Url}/person",
            jwks_uri = $"{Url}/keys",
        };

    private object Keys()
    {
        var publicKey = _key.ExportParameters(includePrivateParameters: false);
        var key = new
        {
            kty = "RSA",
            kid = KeyId,
            e = Base64Url.EncodeToString(publicKey.Exponent),
            n = Base64Url.EncodeToString(publicKey.Modulus),
        };
        return new { keys = new[] { key } };
    }

    private IResult Authorize(HttpRequest request)
    {
        var asked = request.Query.ToDictionary(pair => pair.Key, pair => pair.Value.ToString());
        var code = Guid.NewGuid().ToString();
        _requestsByCode[code] = asked;

        return Results.Redirect($"{asked["redirect_uri"]}?code={code}&state={asked["state"]}");
    }

    private async Task<IResult> ExchangeCodeAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        if (!_requestsByCode.TryRemove(form["code"]!, out var asked) || !IsFromSameClient(form, asked))
            return Results.BadRequest(new { error = "invalid_grant" });

        var tokens = new
        {
            id_token = IdToken(asked),
            access_token = "access",
            token_type = "Bearer",
        };
        return Results.Ok(tokens);
    }

    private static bool IsFromSameClient(IFormCollection form, Dictionary<string, string> asked)
    {
        var verifier = Encoding.ASCII.GetBytes(form["code_verifier"].ToString());
        var challenge = Base64Url.EncodeToString(SHA256.HashData(verifier));

        return form["client_secret"] == "secret"
            && form["redirect_uri"] == asked["redirect_uri"]
            && challenge == asked["code_challenge"];
    }

    // As many providers do, this one tells the other claims only at its userinfo endpoint.
    private string IdToken(Dictionary<string, string> asked)
    {
        var signingKey = new RsaSecurityKey(_key) { KeyId = KeyId };
        var token = new SecurityTokenDescriptor
        {
            Issuer = Url,
            Claims = new Dictionary<string, object>
            {
                ["sub"] = Person["sub"],
                ["aud"] = Person.GetValueOrDefault("aud", asked["client_id"]),
                ["nonce"] = Person.GetValueOrDefault("nonce", asked["nonce"]),
            },
            SigningCredentials = new SigningCredentials(signingKey, SecurityAlgorithms.RsaSha256),
        };
        return new JsonWebTokenHandler().CreateToken(token);
    }
}
