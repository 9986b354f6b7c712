using Utool.Solving.Scaffolds;
using Utool.Solving.Sets;

namespace Utool.Solving.Folding;

/// <summary>
/// Decides which steps a <see cref="Fold"/> takes. It looks only at sets of fragments, never at words.
/// <para>
/// At each fragment it merges what has left the fragment's holes. A floater's <see cref="Offer"/> is merged in at the
/// first moment when all that its BODY needs has been placed; it reaches all higher chains by leaving holes. Until then
/// the floater waits, and the blocks that hold its targets carry its mark. In a tree nobody waits, and each fragment has
/// one placement.
/// </para>
/// <para>
/// A floater whose BODY needs nothing is a <b>guest</b>, and is tried in every chain. Fragments then have a placement
/// for each set of guests below them. A floater may also pass when its moment has come, because its targets may end up
/// in its restriction, as part of a guest. Each reading has one moment for each floater, so none is counted twice.
/// </para>
/// </summary>
internal sealed class FoldPlanner
{
    private const int None = Scaffold.None;

    // Past this many pairs of placements, there are so many loose floaters that the chart is the better way.
    private const int MostPairs = 2_000_000;
    private const int MostMerges = 60_000;

    private readonly Scaffold scaffold;
    private readonly CancellationToken token;
    private readonly DemandIndex demands;
    private readonly StepMaker steps;
    private readonly Offers?[] offers;
    private readonly Offers guests = new();
    private readonly bool[] isOffered;
    private readonly List<int> looseFloaters = [], boundFloaters = [];
    private List<Offer>? wholeGuests;
    private int pairs;

    private FoldPlanner(Scaffold scaffold, Alphabet alphabet, CancellationToken token)
    {
        this.scaffold = scaffold;
        this.token = token;
        demands = new(scaffold);
        steps = new(scaffold, alphabet, demands);
        offers = new Offers?[scaffold.Fragments.Count];
        isOffered = new bool[scaffold.Fragments.Count];
        foreach (int fragment in scaffold.Members.ToArray())
        {
            if (!scaffold.IsFloater(fragment)) continue;
            offers[fragment] = new();
            (scaffold.IsLoose(fragment) ? looseFloaters : boundFloaters).Add(fragment);
        }
    }

    private bool GivesUp => steps.IsBeyondReach || pairs > MostPairs || steps.Merges > MostMerges;

    /// <summary>The last step, whose only word is the empty one. Null if a fold cannot do it.</summary>
    public static Step? Plan(Scaffold scaffold, Alphabet alphabet, CancellationToken token)
    {
        var planner = new FoldPlanner(scaffold, alphabet, token);
        planner.CollectLooseOffers();
        var last = planner.PlanTop();
        return planner.GivesUp ? null : last;
    }

    /// <summary>Only loose floaters can stand in the restriction of a loose one, so they are settled first.</summary>
    private void CollectLooseOffers()
    {
        do
        {
            guests.StartRound();
            StartRound(looseFloaters);
            foreach (int floater in looseFloaters) MakeOffers(floater);
        }
        while (!GivesUp && (guests.WasReadTooEarly || NeedsAnotherRound(looseFloaters)));
        wholeGuests = guests.Read().FindAll(IsWhole);
    }

    private Step PlanTop()
    {
        List<Placement> found;
        do
        {
            StartRound(boundFloaters);
            found = Leaving(scaffold.Top);
        }
        while (!GivesUp && NeedsAnotherRound(boundFloaters));
        return found.Find(placement => placement.Placed.Equals(scaffold.Members)).Step ?? new SumStep();
    }

    private void StartRound(List<int> floaters)
    {
        steps.Merges = 0;
        foreach (int floater in floaters)
        {
            offers[floater]!.StartRound();
            isOffered[floater] = false;
        }
    }

    private bool NeedsAnotherRound(List<int> floaters) => floaters.Exists(floater => offers[floater]!.WasReadTooEarly);

    /// <summary>Whether no floater is left that could only be placed by taking this guest into its restriction.</summary>
    private bool IsWhole(Offer guest)
    {
        foreach (int owner in guest.Placement.Waiting)
        {
            if (scaffold.IsLoose(owner) && demands.TargetsOf(owner).IsSubsetOf(guest.Placement.Placed)) return false;
        }
        return true;
    }

    private Placement Bare(int fragment) => new(WideSet.Of(fragment), demands.OwnersOf(fragment), steps.Empty);

    /// <summary>Collects a floater's offers, unless this round has begun to do so.</summary>
    private void MakeOffers(int floater)
    {
        if (isOffered[floater]) return;
        isOffered[floater] = true;
        foreach (var above in AboveHoles(floater, [new(default, default, steps.Empty)]))
        {
            var needs = demands.TargetsOf(floater) - above.Placed;
            if (!demands.Admits(scaffold.Body(floater), needs)) continue;
            var own = steps.Put(floater, Bare(floater), above);
            var list = needs.IsEmpty ? guests : offers[floater]!;
            var arrivals = Arrivals(floater, demands.OwnersOf(floater), above.Placed, default, own.Placed);
            Welcome(floater, new(own, []), arrivals, done => list.Add(done.Placement, needs));
        }
    }

    /// <summary>What goes on above the hole of this anchor.</summary>
    private List<Placement> Leaving(int anchor)
    {
        var bare = Bare(anchor);
        var alone = new Placements();
        var arrivals = Arrivals(anchor, bare.Waiting, default, default, bare.Placed);
        Welcome(anchor, new(bare, []), arrivals, done => alone.Add(done.Placement));

        var leaving = new Placements();
        var visitors = scaffold.IsLoose(anchor) ? [.. guests.Read()] : wholeGuests!;
        foreach (var placement in AboveHoles(anchor, alone.Items))
        {
            if (!demands.TargetsOf(anchor).IsSubsetOf(placement.Placed)) continue;
            var agenda = visitors.Count == 0 ? null : new Agenda(None, visitors, MayPass: true, null);
            Welcome(anchor, new(placement, []), agenda, done => steps.Leave(anchor, done, leaving));
        }
        return leaving.Items;
    }

    /// <summary>Merges what leaves each paired hole of a fragment into the given placements.</summary>
    private List<Placement> AboveHoles(int fragment, List<Placement> placements)
    {
        foreach (int hole in scaffold.Fragments.Holes(fragment))
        {
            if (hole == scaffold.Body(fragment)) continue;
            var merged = new Placements();
            foreach (var right in Leaving(scaffold.AnchorBelow(hole)))
            {
                foreach (var left in placements)
                {
                    if (!Fits(left.Placed, right.Placed)) continue;
                    var both = steps.Join(left, right);
                    var arrivals = Arrivals(fragment, left.Waiting & right.Waiting, left.Placed, right.Placed, both.Placed);
                    Welcome(fragment, new(both, []), arrivals, done => merged.Add(done.Placement));
                }
            }
            placements = merged.Items;
        }
        return placements;
    }

    private bool Fits(WideSet placed, WideSet more)
    {
        if (++pairs % 1024 == 0) token.ThrowIfCancellationRequested();
        return !placed.Overlaps(more) && !GivesUp;
    }

    /// <summary>The floaters whose moment comes when two sets are put together, in front of an agenda.</summary>
    private Agenda? Arrivals(int host, WideSet owners, WideSet left, WideSet right, WideSet both, Agenda? agenda = null)
    {
        foreach (int owner in owners.ToArray())
        {
            if (offers[owner] is not { } list || owner == host || both.Contains(owner)) continue;
            if (scaffold.IsLoose(host) && !scaffold.IsLoose(owner)) continue;
            MakeOffers(owner);
            List<Offer> ready = [];
            bool mayPass = scaffold.IsLoose(host);
            foreach (var offer in list.Read())
            {
                if (!Fits(both, offer.Placement.Placed)) continue;
                if (!offer.Needs.IsSubsetOf(both)) mayPass = true;
                else if (!offer.Needs.IsSubsetOf(left) && !offer.Needs.IsSubsetOf(right)) ready.Add(offer);
            }
            if (ready.Count > 0) agenda = new(owner, ready, mayPass, agenda);
        }
        return agenda;
    }

    /// <summary>Works off an agenda at a fragment in every way, and reports each result.</summary>
    private void Welcome(int host, Gathering gathering, Agenda? agenda, Action<Gathering> done)
    {
        if (agenda is null)
        {
            done(gathering);
            return;
        }
        if (agenda.MayPass) Welcome(host, gathering, agenda.Rest, done);
        var left = gathering.Placement;
        for (int i = agenda.First; i < agenda.Offers.Count; i++)
        {
            var right = agenda.Offers[i].Placement;
            // The host has to stand above its targets, and these would stand above the host.
            if (!Fits(left.Placed, right.Placed) || right.Waiting.Contains(host)) continue;
            // A chain can take several guests, but only one offer of a floater.
            var rest = agenda.Floater == None ? agenda with { First = i + 1 } : agenda.Rest;
            var next = steps.Admit(gathering, agenda.Floater, agenda.Offers[i]);
            var owners = left.Waiting & right.Waiting;
            Welcome(host, next, Arrivals(host, owners, left.Placed, right.Placed, next.Placement.Placed, rest), done);
        }
    }

    /// <summary>The offers of one floater, or else the guests, that are to be tried next; and what comes after them.</summary>
    private sealed record Agenda(int Floater, List<Offer> Offers, bool MayPass, Agenda? Rest)
    {
        public int First { get; init; }
    }
}
