using Utool.Codecs.Trees;
using Utool.Text;

namespace Utool.Codecs.Scopes;

/// <summary>
/// Writes what outscopes what, in the sentence's words: <c>every owl &gt; not &gt; a vole</c>. Where more than the
/// last hole holds a scope-bearer, each hole's are in brackets: <c>every owl &gt; [a wood] [a vole]</c>.
/// </summary>
internal sealed class ScopesOutput() : OutputCodec("scopes", [".scopes"])
{
    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => new Writer(usr);

    private sealed class Writer : PluggedTreeWriter
    {
        private readonly string[] names;
        private readonly Stack<(string Text, int? Root)> pending = [];
        private readonly List<int> below = [];

        public Writer(Usr usr)
            : base(usr.Skeleton)
        {
            var wording = new Wording(usr);
            var roots = Enumerable.Range(0, Fragments.Count).Select(Fragments.Root);
            names = [.. roots.Select(root => Spell(wording.OfFragmentAt(root)))];
        }

        protected override void WriteTree(int top, TextBuffer text)
        {
            pending.Push(("", top));
            while (pending.TryPop(out var next))
            {
                text.Append(next.Text);
                if (next.Root is not { } root) continue;
                text.Append(names[Fragments.FragmentOf(root)]);
                PushBearersBelow(root);
            }
        }

        /// <summary>In quotes if it could be taken for structure.</summary>
        private static string Spell(string name) => name.AsSpan().ContainsAny("[]>\"") ? Escaping.Quote(name) : name;

        private void PushBearersBelow(int root)
        {
            var holes = Fragments.HolesBelow(root);
            below.Clear();
            foreach (int hole in holes)
            {
                if (!Fragments.HolesBelow(Filled(hole)).IsEmpty) below.Add(Filled(hole));
            }
            if (below.Count == 0) return;
            if (below[0] == Filled(holes[^1]))
            {
                pending.Push((" > ", below[0]));
                return;
            }
            pending.Push(("]", null));
            for (int i = below.Count - 1; i >= 0; i--) pending.Push((i == 0 ? " > [" : "] [", below[i]));
        }
    }
}
