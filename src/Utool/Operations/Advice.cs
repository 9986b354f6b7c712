namespace Utool.Operations;

/// <summary>Tells a user who passed the limit of time or memory how to ask for less.</summary>
internal static class Advice
{
    public static UtoolException AddTo(UtoolException error, UsrRequest request)
    {
        if (error.Code is not (ErrorCodes.MemoryLimit or ErrorCodes.TimeLimit)) return error;
        List<string> ways = [.. CheaperWays(request, error.Code), "a higher limit"];
        return new(error.Code, $"{error.Message}; try {string.Join(", or ", ways)}");
    }

    private static IEnumerable<string> CheaperWays(UsrRequest request, int code)
    {
        if (request is not ReadingsRequest { Query: var query }) yield break;
        bool measuresChart = request is SolveRequest { MeasuresChart: true } or SolvableRequest { MeasuresChart: true };
        // A chart that is too large to measure is left out without an error.
        if (measuresChart && code == ErrorCodes.TimeLimit) yield return "without -s (in the server, with nochart)";

        var selection = query.Selection;
        bool isListing = request is SolveRequest;
        if (isListing && selection.Best is not null) yield return "--limit in place of --best";
        else if (isListing && selection.Sample is not null) yield return "--limit in place of --sample";
        else if (isListing) yield return "fewer readings (--limit)";

        if (query.Rules is not null)
        {
            if (!isListing) yield return "solve -f --limit N, which does not count";
            if (query.Equivalences is null) yield return "-e together with -f";
            yield return "without -f";
        }
        else if (query.Equivalences is not null)
        {
            yield return "without -e";
        }
    }
}
