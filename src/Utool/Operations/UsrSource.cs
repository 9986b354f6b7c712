using System.Text;
using Utool.Operations;
using Utool.Text;

namespace Utool;

/// <summary>
/// Where a request gets its USR from. Nothing is read before it is needed, so a request can also say why a USR is
/// refused.
/// </summary>
public abstract class UsrSource
{
    private protected UsrSource(ReadOptions? options) => Options = options ?? ReadOptions.Default;

    /// <summary>How it is read, and the codecs and limits for all that is done with it.</summary>
    public ReadOptions Options { get; }

    /// <summary>A text.</summary>
    public static UsrSource FromText(string text, ReadOptions? options = null) =>
        new TextSource(_ => Encoding.UTF8.GetBytes(text.TrimStart('\uFEFF')), null, options);

    /// <summary>
    /// A file in any encoding, plain or gzipped, or a bundled example given as <c>ex:NAME</c>. Errors name it.
    /// </summary>
    public static UsrSource FromFile(string path, ReadOptions? options = null) =>
        new TextSource(limits => InputFile.ReadText(path, limits), path, options);

    /// <summary>The rest of a stream, in any encoding, plain or gzipped. It is read once, and left open.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="name">For errors, and to guess the codec by. "-" stands for standard input.</param>
    /// <param name="options">How to read it.</param>
    public static UsrSource FromStream(Stream stream, string name, ReadOptions? options = null) => name == "-"
        ? new TextSource(limits => InputFile.ReadText(stream, "standard input", limits), null, options)
        : new TextSource(limits => InputFile.ReadText(stream, name, limits), name, options);

    /// <summary>A USR that has been read already.</summary>
    public static UsrSource FromUsr(Usr usr) => new Held(usr, null);

    /// <summary>Readings that are solved already, and may be narrowed. A request goes on from their chart.</summary>
    public static UsrSource FromReadings(Readings readings) => new Held(readings.Usr, readings);

    /// <summary>The USR.</summary>
    /// <exception cref="UtoolException">It cannot be read, parsed or translated.</exception>
    public abstract Usr Read(CancellationToken cancellationToken = default);

    /// <summary>The MRS, even if it cannot be translated into a USR. Null if the input is a plain graph.</summary>
    /// <exception cref="UtoolException">It cannot be read or parsed.</exception>
    public abstract MrsStructure? ReadMrs();

    /// <summary>The readings of the USR that <see cref="Read"/> gave.</summary>
    internal virtual Readings Solve(Usr usr, bool general, CancellationToken token) => usr.Solve(general, token);

    private sealed class Held(Usr held, Readings? readings) : UsrSource(held.Options)
    {
        public override Usr Read(CancellationToken cancellationToken = default) => held;

        public override MrsStructure? ReadMrs() => held.MrsStructure;

        internal override Readings Solve(Usr usr, bool general, CancellationToken token) =>
            readings ?? base.Solve(usr, general, token);
    }
}
