namespace Utool.Operations.Corpora;

/// <summary>The former name of <see cref="CorpusReader"/>.</summary>
internal sealed class Corpus(IReadOnlyList<string> paths, ReadOptions options, Func<Stream> standardInput)
    : CorpusReader(paths, options, standardInput);
