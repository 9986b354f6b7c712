using Microsoft.AspNetCore.Http;

namespace Utool.Workbench;

/// <summary>Serves the page from the executable's resources, and nothing from the disk.</summary>
internal static class EmbeddedWebApp
{
    public static async Task SendAsync(HttpContext context, string name)
    {
        if (name == "") name = "index.html";
        await using var file = typeof(EmbeddedWebApp).Assembly.GetManifestResourceStream("webapp/" + name);
        if (file is null)
        {
            await RequestGuard.RefuseAsync(context, StatusCodes.Status404NotFound, "There is no such file.");
            return;
        }
        context.Response.ContentType = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            _ => "text/javascript",
        } + "; charset=utf-8";
        context.Response.ContentLength = file.Length;
        await file.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}
