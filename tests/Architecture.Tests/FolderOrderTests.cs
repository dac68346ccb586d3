using System.Reflection;
using LpDsl.Tests;

namespace LpDsl.Architecture.Tests;

/// <summary>The projects under src depend one way.</summary>
public sealed class FolderOrderTests
{
    [Theory]
    [InlineData("Model")]
    [InlineData("Dsl")]
    [InlineData("Generator")]
    [InlineData("Solver")]
    [InlineData("Cli")]
    public void A_folder_names_only_folders_before_it(string name)
    {
        var order = new FolderOrder(File.ReadAllText(Path.Combine(Repository.Root, "src", name, "folders.txt")));
        SourceProject project = SourceProject.Load(name);

        string[] violations = [.. order.FindViolations(project)];

        Assert.NotEmpty(project.Dependencies);
        Assert.True(violations.Length == 0, $"Against src/{name}/folders.txt:\n{string.Join("\n", violations)}");
    }

    [Fact]
    public void The_checker_takes_nothing_from_the_solver_but_its_time_limit_and_a_thread()
    {
        IEnumerable<string> named = SourceProject
            .Load("Solver")
            .Dependencies.Where(use => FolderOrder.FolderOf(use.File) == "Proof")
            .Select(use => use.DeclaringFile)
            .Where(file => FolderOrder.FolderOf(file) != "Proof");

        Assert.Equal(
            ["Control/Budget.cs", "Control/Phase.cs", "Control/SideJob.cs"],
            named.Distinct().Order(StringComparer.Ordinal)
        );
    }

    [Theory]
    [InlineData("LpDsl.Solver")]
    [InlineData("LpDsl.Dsl")]
    public void The_solver_and_the_language_meet_only_in_the_model(string assembly)
    {
        IEnumerable<string> named = Assembly.Load(assembly).GetReferencedAssemblies().Select(other => other.Name);

        Assert.Equal(["LpDsl.Model"], named.Where(name => name.StartsWith("LpDsl", StringComparison.Ordinal)));
    }
}
