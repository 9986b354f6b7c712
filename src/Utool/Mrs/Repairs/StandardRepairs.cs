using Utool.Mrs.Findings;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;

namespace Utool.Mrs.Repairs;

/// <summary>
/// The repairs that <c>normalisation=exact</c> makes unasked, because they involve no guess: a missing BODY is added, a
/// dangling qeq is dropped, and an argument that nothing fills is unexpressed. A tidy MRS passes in linear time.
/// </summary>
internal static class StandardRepairs
{
    /// <summary>The result may still be ill-formed: see <see cref="Refusal"/>.</summary>
    public static ExactScoping Apply(MrsStructure given, Labelling labelling, Limits limits, CancellationToken token)
    {
        var repairs = new List<Finding>();
        var mrs = LabelEquations.Solve(AddBodies(given, repairs));
        var skeleton = new MrsSkeleton(mrs, labelling) { Given = given };
        // Unlike graphs, MRSs take more than linear time to translate.
        limits.CheckFragments(skeleton.Graph.FragmentCount);
        var qeqs = DropDanglingQeqs(skeleton, repairs);
        return LeaveUnexpressed(skeleton, qeqs, repairs, limits, token);
    }

    /// <summary>
    /// The last step alone, which is all that is left to do after a guess. It adds to the repairs so far.
    /// </summary>
    public static ExactScoping LeaveUnexpressed(
        MrsSkeleton skeleton,
        List<HandleConstraint> qeqs,
        List<Finding> repairs,
        Limits limits,
        CancellationToken token)
    {
        foreach (var free in skeleton.Binders.Free)
        {
            if (free.Owner is null) repairs.Add(DroppedArgument(skeleton, free));
        }

        // An open handle argument is a hole like any other, as long as that gives a reading.
        var scoping = new ExactScoping(skeleton, qeqs, repairs);
        if (LooseArguments(skeleton, qeqs) is not { } loose || scoping.HasReading(limits, token)) return scoping;
        foreach (var handle in loose) repairs.Add(UnexpressedHandle(skeleton, handle));
        return new(skeleton.Without([.. loose]), qeqs, repairs);
    }

    /// <summary>Whether <see cref="LeaveUnexpressed"/> made this repair, which a guess may make needless.</summary>
    public static bool IsUnexpressed(Finding repair) =>
        repair is { Remedy: Remedy.Always, Kind: Kinds.DroppedArgument or Kinds.EmptyHole };

    private static MrsStructure AddBodies(MrsStructure mrs, List<Finding> repairs)
    {
        VariablePool? variables = null;
        var predications = mrs.Predications;
        for (int i = 0; i < predications.Length; i++)
        {
            var predication = predications[i];
            if (predication.IsQuantifier || predication["RSTR"] is null) continue;
            if (predication.Arguments.Any(argument => argument.Role == "BODY")) continue;

            variables ??= new(mrs.Variables);
            Argument[] arguments = [.. predication.Arguments, new("BODY", variables.Fresh("h"))];
            predications = predications.SetItem(i, predication.With(predication.Label, arguments));
            repairs.Add(new(Kinds.NoBody, $"{Terms.Of(predication)} has RSTR and no BODY", predication.Label.Name)
            {
                Predicates = [predication.Predicate],
                Place = mrs.PlaceOf(predication),
                Remedy = Remedy.Always,
                Repair = "it gets one",
            });
        }
        return variables is null ? mrs : mrs with { Predications = predications, Variables = variables.All };
    }

    private static List<HandleConstraint> DropDanglingQeqs(MrsSkeleton skeleton, List<Finding> repairs)
    {
        var qeqs = new List<HandleConstraint>(skeleton.Mrs.HandleConstraints.Length);
        foreach (var qeq in skeleton.Mrs.HandleConstraints)
        {
            int high = skeleton.NodeOf(qeq.High);
            bool isHeld = qeq.High == skeleton.Mrs.Top
                || (high >= 0 && (skeleton.RoleOf(high) is not null || qeq.IsDominance));
            if (isHeld && skeleton.IsLabel(qeq.Low)) qeqs.Add(qeq);
            else repairs.Add(DanglingQeq(skeleton, qeq, isHeld));
        }
        return qeqs;
    }

    /// <summary>The handle arguments, other than RSTR and BODY, that are neither labels nor in a qeq.</summary>
    private static List<Variable>? LooseArguments(MrsSkeleton skeleton, List<HandleConstraint> qeqs)
    {
        var constrained = new bool[skeleton.Graph.NodeCount];
        foreach (var qeq in qeqs)
        {
            if (skeleton.NodeOf(qeq.High) is >= 0 and var high) constrained[high] = true;
        }
        List<Variable>? loose = null;
        for (int node = 0; node < constrained.Length; node++)
        {
            if (skeleton.Graph.IsHole(node) && !constrained[node] && skeleton.RoleOf(node) is not ("RSTR" or "BODY"))
                (loose ??= []).Add(skeleton.HandleOf(node));
        }
        return loose;
    }

    private static Finding DanglingQeq(MrsSkeleton skeleton, HandleConstraint qeq, bool isHeld)
    {
        string fault = isHeld ? $"{qeq.Low} labels nothing" : $"{qeq.High} is neither an argument nor the top";
        var culprit = isHeld
            ? skeleton.Mrs.Predications.FirstOrDefault(predication => Outline.Uses(predication, qeq.High))
            : skeleton.Mrs.Predications.FirstOrDefault(predication => predication.Label == qeq.Low);
        string text = $"{skeleton.Describe(qeq.High)} {qeq.Relation} {skeleton.Describe(qeq.Low)}, but {fault}";
        return new(Kinds.DanglingQeq, text, qeq.High.Name, qeq.Low.Name)
        {
            Predicates = culprit is null ? [] : [culprit.Predicate],
            Place = skeleton.Mrs.PlaceOf(qeq),
            Remedy = Remedy.Always,
            Repair = "the constraint is dropped",
            Warning = $"dropped '{qeq}': {fault}",
        };
    }

    private static Finding DroppedArgument(MrsSkeleton skeleton, FreeVariable free)
    {
        var (variable, user, _) = free;
        var argument = user.Arguments.First(argument => argument.Variable == variable);
        string text = $"{variable} ({argument.Role} of {user}) is no predication's ARG0";
        return new(Kinds.DroppedArgument, text, variable.Name, user.Label.Name)
        {
            Predicates = [user.Predicate],
            Place = skeleton.Mrs.PlaceOf(argument),
            Remedy = Remedy.Always,
            Repair = "it is treated as unexpressed",
        };
    }

    private static Finding UnexpressedHandle(MrsSkeleton skeleton, Variable handle)
    {
        var owner = skeleton.OwnerOf(skeleton.NodeOf(handle))!;
        string hole = skeleton.Describe(handle);
        return new(Kinds.EmptyHole, $"nothing is left to fill {hole}", handle.Name)
        {
            Predicates = [owner.Predicate],
            Place = skeleton.Mrs.PlaceOf(owner.Arguments.First(argument => argument.Variable == handle)),
            Remedy = Remedy.Always,
            Repair = "it is treated as unexpressed",
            Warning = $"treated {hole} as unexpressed: nothing can fill it",
        };
    }
}
