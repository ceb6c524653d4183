using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace Unpopular.Tests.Support;

/// <summary>A provider that signs in whoever <see cref="Person"/> describes, and insists on the secret and on PKCE.</summary>
internal sealed class OpenIdStandIn : IAsyncDisposable
{
    private readonly RSA _key = RSA.Create(2048);
    private readonly ConcurrentDictionary<string, Dictionary<string, string>> _codes = new();
    private StandIn _server = null!;

    public string Url => _server.Url;

    public Dictionary<string, object> Person { get; set; } = [];

    public static async Task<OpenIdStandIn> StartAsync()
    {
        var provider = new OpenIdStandIn();
        provider._server = await StandIn.StartAsync(provider.Map);
        return provider;
    }

    public ValueTask DisposeAsync()
    {
        _key.Dispose();
        return _server.DisposeAsync();
    }

    private void Map(WebApplication app)
    {
        app.MapGet("/.well-known/openid-configuration", () => new
            {
                issuer = Url,
                authorization_endpoint = $"{Url}/authorize",
                token_endpoint = $"{Url}/token",
                userinfo_endpoint = $"{Url}/person",
                jwks_uri = $"{Url}/keys",
            });
        app.MapGet("/keys", () => new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = "one",
                        e = "AQAB",
                        n = Base64Url.EncodeToString(_key.ExportParameters(false).Modulus),
                    },
                },
            });
        app.MapGet("/person", () => Person);
        app.MapGet("/authorize", (HttpRequest request) =>
        {
            var code = Guid.NewGuid().ToString();
            var asked = _codes[code] = request.Query.ToDictionary(pair => pair.Key, pair => pair.Value.ToString());
            return Results.Redirect($"{asked["redirect_uri"]}?code={code}&state={asked["state"]}");
        });
        app.MapPost("/token", async (HttpRequest request) =>
        {
            var form = await request.ReadFormAsync();
            if (
                !_codes.TryRemove(form["code"]!, out var asked)
                || form["client_secret"] != "secret"
                || form["redirect_uri"] != asked["redirect_uri"]
                || Base64Url.EncodeToString(SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString())))
                    != asked["code_challenge"]
            )
            {
                return Results.BadRequest(new { error = "invalid_grant" });
            }

            // As many providers do, it tells the rest only at its userinfo endpoint.
            var token = new JsonWebTokenHandler().CreateToken(
                new SecurityTokenDescriptor
                {
                    Issuer = Url,
                    Claims = new Dictionary<string, object>
                    {
                        ["sub"] = Person["sub"],
                        ["aud"] = Person.GetValueOrDefault("aud", asked["client_id"]),
                        ["nonce"] = Person.GetValueOrDefault("nonce", asked["nonce"]),
                    },
                    SigningCredentials = new(new RsaSecurityKey(_key) { KeyId = "one" }, SecurityAlgorithms.RsaSha256),
                }
            );
            return Results.Ok(
                new
                {
                    id_token = token,
                    access_token = "access",
                    token_type = "Bearer",
                }
            );
        });
    }
}
