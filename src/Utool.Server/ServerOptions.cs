namespace Utool.Server;

/// <summary>A USR that a client wants to see. It is known to parse.</summary>
/// <param name="Text">The USR.</param>
/// <param name="Codec">Its input codec.</param>
/// <param name="CodecOptions">That codec's options.</param>
/// <param name="Name">A title for it.</param>
public sealed record DisplayRequest(string Text, string Codec, string? CodecOptions, string? Name)
{
    /// <inheritdoc cref="ReadOptions.Repair"/>
    public bool Repair { get; init; }

    /// <inheritdoc cref="ReadOptions.Sentence"/>
    public string? Sentence { get; init; }
}

/// <summary>How a <see cref="UtoolServer"/> runs.</summary>
public sealed record ServerOptions
{
    /// <summary>The port that Java Utool's clients expect.</summary>
    public const int DefaultPort = 2802;

    /// <summary>Lower than the library's, since many clients share the memory.</summary>
    public static Limits DefaultLimits { get; } = new() { MaxInputBytes = 16 << 20, MaxMemoryBytes = 128 << 20 };

    /// <summary>0 for any free port.</summary>
    public int Port { get; init; } = DefaultPort;

    /// <summary>Null for loopback, IPv4 and IPv6.</summary>
    public string? Host { get; init; }

    /// <summary>The codecs that clients may name.</summary>
    public CodecRegistry Codecs { get; init; } = CodecRegistry.Default;

    /// <summary>The limit on input holds for the whole request.</summary>
    public Limits Limits { get; init; } = DefaultLimits;

    /// <summary>How long a client may neither send nor read.</summary>
    public TimeSpan IdleTimeout { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>How long a request may take, without the time spent waiting for the client to read.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>How many clients it serves at one time.</summary>
    public int MaxConnections { get; init; } = 512;

    /// <summary>Takes requests and replies. Called from many threads.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Opens the workbench, with a new tab if given a USR. Called from many threads.</summary>
    public Action<DisplayRequest?>? Display { get; init; }
}
