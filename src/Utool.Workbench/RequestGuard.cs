using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace Utool.Workbench;

/// <summary>Keeps other users of the machine, and other sites in the browser, away from the workbench.</summary>
internal sealed class RequestGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
        + "img-src 'self' blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /// <summary>122 bits from the system's secure source. RandomNumberGenerator would need OpenSSL on Linux.</summary>
    public string Token { get; } = Guid.NewGuid().ToString("N");

    public static Task RefuseAsync(HttpContext context, int status, string reason)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "text/plain; charset=utf-8";
        return context.Response.WriteAsync(reason + "\n");
    }

    /// <summary>Sets the headers of every reply. Returns the path after the token, or null to refuse.</summary>
    public string? Admit(HttpContext context)
    {
        var headers = context.Response.Headers;
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // Another name for this address is how a foreign site would pass for the page's own.
        var request = context.Request;
        if (request.Host.Host is not ("127.0.0.1" or "localhost") || request.Host.Port != context.Connection.LocalPort)
        {
            return null;
        }
        if (request.Headers.Origin.Count > 0 && request.Headers.Origin != $"http://{request.Host}") return null;
        return request.Path.Value?.Split('/', 3) is ["", var token, var path]
            && CryptographicOperations.FixedTimeEquals(MemoryMarshal.AsBytes(token.AsSpan()),
                MemoryMarshal.AsBytes(Token.AsSpan()))
            ? path
            : null;
    }
}
