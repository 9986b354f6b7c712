using System.ComponentModel;
using System.Diagnostics;

namespace Utool.Workbench;

/// <summary>The user's web browser.</summary>
public static class Browser
{
    /// <summary>Asks the desktop to open an address. If it cannot, the user still has the printed one.</summary>
    public static void Open(string address)
    {
        string opener = OperatingSystem.IsMacOS() ? "open" : "xdg-open";
        // The shell keeps the browser's chatter out of our streams, and lets it outlive us.
        var start = OperatingSystem.IsWindows()
            ? new ProcessStartInfo(address) { UseShellExecute = true }
            : new ProcessStartInfo("/bin/sh", ["-c", "exec \"$0\" \"$1\" </dev/null >/dev/null 2>&1", opener, address]);
        try
        {
            Process.Start(start)?.Dispose();
        }
        catch (Win32Exception)
        {
            return;
        }
    }
}
