using LpDsl.Branching.Bounding;
using LpDsl.Branching.State;
using LpDsl.Branching.Symmetry;

namespace LpDsl.Tests.Branching;

public sealed class SymmetryTests
{
    [Fact]
    public void The_points_of_an_affine_space_are_one_orbit()
    {
        ColumnGroup group = OrbitalFixing.Find(Searches.NewWorkspace(Examples.BlockingSet())).Group;

        Assert.Equal(Enumerable.Range(0, 27), Assert.Single(group.Orbits));
    }

    [Fact]
    public void A_fork_finds_the_symmetries_of_a_node_that_its_source_would()
    {
        LinearProgram program = Examples.BlockingSet();
        Workspace space = Searches.NewWorkspace(program);
        (OrbitalFixing fixing, ColumnGroup root) = OrbitalFixing.Find(space);
        OrbitalFixing fork = fixing.Fork(Searches.NewWorkspace(program));
        var split = BoundChange.Split(13, 0, isDown: false);

        ColumnGroup expected = fixing.GroupBelow(root, split, [split]);

        Assert.Equal(26, expected.Orbits.Sum(orbit => orbit.Length));
        Assert.Equal(expected.Orbits, fork.GroupBelow(root, split, [split]).Orbits);
    }

    [Theory]
    [InlineData("min x + y + 2 z; st; x + y + z >= 1; binary x y z", true)]
    [InlineData("min x + y + 2 z; st; x + 1.00000000000000000001 y + z >= 1; binary x y z", false)]
    [InlineData("min x + 1.00000000000000000001 y + 2 z; st; x + y + z >= 1; binary x y z", false)]
    [InlineData("min x + y; st; x + 2 y >= 1; 2 x + y >= 1.00000000000000000001; binary x y", false)]
    public void Numbers_that_are_only_equal_as_doubles_make_no_symmetry(string model, bool isSymmetric) =>
        Assert.Equal(isSymmetric, OrbitalFixing.Find(Searches.NewWorkspace(Examples.Parse(model))).Group is not null);

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void Identical_machines_give_the_optimum_of_a_search_without_symmetry(int copiesOfAJob)
    {
        long fixings = 0;
        for (int seed = 0; seed < 12; seed++)
        {
            LinearProgram program = Machines(seed, copiesOfAJob);

            // A callback switches off every argument from symmetry.
            ProgramEdit plain = program.Edit();
            plain.OnCandidate(_ => { });
            fixings += Searches.AssertOptimum(program, plain.Solve().Objective)[SearchEvent.OrbitalFixing];
        }

        Assert.True(fixings > 50, $"Symmetry narrowed only {fixings} columns.");
    }

    /// <summary>Spreads jobs over four machines so that the last one ends soonest.</summary>
    private static LinearProgram Machines(int seed, int copies)
    {
        var random = new Random(seed);
        int[] lengths = [.. Enumerable.Range(0, copies == 1 ? 7 : 3).Select(_ => random.Next(20, 70))];
        var builder = new LinearProgramBuilder();
        Variable end = builder.AddVariable("end");
        builder.Minimize(end);
        Row[] jobs = [.. lengths.Select((_, job) => builder.AddRow($"job{job}", copies, copies))];
        for (int machine = 0; machine < 4; machine++)
        {
            Row load = builder.AddRow(end >= 0);
            for (int job = 0; job < jobs.Length; job++)
            {
                Variable count = builder.AddVariable($"x{job}_{machine}", 0, copies, isInteger: true);
                builder.AddTerm(jobs[job], count, 1);
                builder.AddTerm(load, count, -lengths[job]);
            }
        }

        return builder.Build();
    }
}
