using LpDsl.Branching.Bounding;
using LpDsl.Branching.Heuristics;
using LpDsl.Branching.State;
using LpDsl.Branching.Tree;
using static LpDsl.Tests.Branching.Searches;

namespace LpDsl.Tests.Branching;

public sealed class HeuristicTests
{
    private static readonly PlantedModels.Planted Fill = PlantedModels.ExactFill(1, blocks: 12, items: 12, fine: 1);

    [Fact]
    public void A_search_with_sub_MIPs_finds_the_planted_optimum()
    {
        // Whether a search lasts long enough to start one depends on its path, so several are tried.
        long subMips = 0;
        for (int seed = 1; seed <= 6; seed++)
        {
            var (program, optimum, _) = PlantedModels.HiddenPacking(seed, groups: 20, rivals: 6, conflicts: 1800);
            subMips += AssertOptimum(program, optimum)[SearchEvent.SubMip];
        }

        Assert.NotEqual(0, subMips);
    }

    [Fact]
    public void RENS_finds_a_first_point_that_keeps_the_whole_values_of_the_relaxation()
    {
        Workspace space = NewWorkspace(Fill.Program);
        List<int> fractional = SolveRoot(space);
        var rens = new Rens(space, new SubMip(space, TreeSearch.SearchSubMip));
        Assert.True(rens.CanRun);

        rens.Run(fractional, pivotLimit: 1000);

        Assert.Equal(1, space.State.Statistics[SearchEvent.SubMip]);
        Assert.All(space.Domain.Integers.Except(fractional), j =>
            Assert.Equal(Math.Round(space.Relaxation.Values[j]), space.IncumbentValueOf(j))
        );
        Assert.False(rens.CanRun);
    }

    [Fact]
    public void RINS_improves_the_incumbent_and_keeps_the_values_that_the_relaxation_shares()
    {
        Workspace space = NewWorkspace(Fill.Program);
        List<int> fractional = SolveRoot(space);
        var rins = new Rins(space, new SubMip(space, TreeSearch.SearchSubMip));
        Assert.False(rins.CanRun);

        // With every item left out, each bin is empty.
        Number[] poor = new Number[Fill.Point.Length];
        for (int bin = 0; bin < Fill.Program.RowCount; bin++)
        {
            poor[Fill.Program.GetTerms(bin).Last().Column] = Fill.Program.Rows.Upper[bin];
        }

        Assert.True(space.Offer(poor) && rins.CanRun);
        double cutoff = space.Cutoff.Limit;

        rins.Run(fractional, pivotLimit: 1000);

        Assert.Equal(1, space.State.Statistics[SearchEvent.SubMip]);
        Assert.True(space.Cutoff.Limit < cutoff);
        Assert.All(space.Domain.Integers.Where(j => space.Relaxation.Values[j] == 0), j =>
            Assert.Equal(0, space.IncumbentValueOf(j))
        );
    }

    [Fact]
    public void A_neighbourhood_that_fixes_too_little_is_not_searched()
    {
        Workspace space = NewWorkspace(Fill.Program);
        SolveRoot(space);
        var subMip = new SubMip(space, (_, _) => throw new InvalidOperationException("The sub-MIP was searched."));
        subMip.SearchAround(column => column % 4 == 0 ? Math.Round(space.Relaxation.Values[column]) : -1, 1000);
        Assert.Equal(0, space.State.Statistics[SearchEvent.SubMip]);
    }

    [Fact]
    public void Every_listed_heuristic_leaves_the_domain_and_the_basis_as_they_were()
    {
        Workspace space = NewWorkspace(PlantedModels.HiddenPacking(1, groups: 12, rivals: 4, conflicts: 400).Program);
        List<int> fractional = SolveRoot(space);
        BasisStatus[] basis = [.. space.Relaxation.Statuses];
        foreach (ScheduledHeuristic entry in HeuristicList.Create(space, new SubMip(space, TreeSearch.SearchSubMip)))
        {
            if (entry.Heuristic.CanRun)
            {
                entry.Heuristic.Run(fractional, pivotLimit: 1000);
                Assert.Equal(0, space.Domain.Mark);
                Assert.Equal(basis, space.Relaxation.Statuses.ToArray());
            }
        }

        Assert.NotNull(space.State.Incumbent.Point);
    }

    [Fact]
    public void A_proposal_is_completed_exactly_unless_it_is_not_finite()
    {
        Workspace space = NewWorkspace(Examples.Parse("min x + y; st; x + 3 y >= 2; general x"));
        var completion = new PointCompletion(space);

        completion.Offer([double.NaN, 0]);
        Assert.Null(space.State.Incumbent.Point);

        completion.Offer([0.9, 0]);
        Assert.Equal(Number.Fraction(4, 3), space.State.Incumbent.Value);
    }

    [Fact]
    public void The_scheduler_follows_the_list()
    {
        Workspace space = NewWorkspace(Fill.Program);
        List<int> fractional = SolveRoot(space);
        List<string> runs = [];
        var scheduler = new HeuristicScheduler(
            space,
            [
                new(new Recorder("free", runs), Quota: null),
                new(new Recorder("unable", runs, CanRun: false), new PivotQuota(1, 0, 0), RootRuns: 1),
                new(new Recorder("first", runs), new PivotQuota(0.05, overhead: 60, 0)),
                new(new Recorder("second", runs), new PivotQuota(0.05, overhead: 30, 0), RootRuns: 2),
            ]
        );

        scheduler.RunAtOptimum(fractional);
        scheduler.RunAtRoot(fractional);
        Assert.Equal(["free", "second", "second"], runs);

        // Without an incumbent each quota now has 100 pivots, and the second has spent 60 of them.
        runs.Clear();
        space.Budget.Iterations += 1000;
        for (int node = 0; node < 4; node++)
        {
            scheduler.RunAtNode(fractional);
        }

        Assert.Equal(["first", "second"], runs);
    }

    [Fact]
    public void A_quota_fades_while_an_incumbent_is_not_improved()
    {
        var quota = new PivotQuota(fraction: 0.1, overhead: 1, leastPivots: 0);
        for (int run = 0; run < 20; run++)
        {
            quota.Charge(pivots: 4, hasImproved: false);
        }

        Assert.False(quota.IsDue(searchPivots: 2000, hasIncumbent: true));
        Assert.True(quota.IsDue(searchPivots: 2100, hasIncumbent: true));
        Assert.True(quota.IsDue(searchPivots: 600, hasIncumbent: false));
    }

    private sealed record Recorder(string Name, List<string> Runs, bool CanRun = true) : IHeuristic
    {
        public void Run(List<int> fractional, long pivotLimit) => Runs.Add(Name);
    }
}
