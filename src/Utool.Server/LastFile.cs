namespace Utool.Server;

/// <summary>
/// An equivalence or rule file in a request. The last one that any client sent is kept, parsed, for those that send
/// none.
/// </summary>
internal sealed class LastFile<T>(string element, string attribute, Func<string, T> parse)
    where T : class
{
    private Entry? last;

    /// <summary>Null if the request does not have the element.</summary>
    public T? Read(Element request)
    {
        if (request.Child(element) is not { } child) return null;
        var known = last;
        if (child[attribute] is not { } text || text == known?.Text)
        {
            return known?.Parsed
                ?? throw new UtoolException(
                    ErrorCodes.BadRules, $"<{element}> has no {attribute}, and none were sent before");
        }
        return (last = new(text, parse(text))).Parsed;
    }

    private sealed record Entry(string Text, T Parsed);
}
