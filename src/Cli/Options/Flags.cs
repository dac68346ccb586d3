using System.CommandLine;

namespace LpDsl.Cli;

/// <summary>
/// Makes the kinds of option that the subcommands use. A bad value is refused with what was expected.
/// </summary>
internal static class Flags
{
    public static Option<bool> AddSwitch(this Command command, string name, string description) =>
        command.Include(new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero });

    public static Option<string> AddValue(this Command command, string name, string value, string description) =>
        command.Include(new Option<string>(name) { HelpName = value, Description = description });

    public static Option<string[]> AddList(this Command command, string name, string value, string description) =>
        command.Include(
            new Option<string[]>(name)
            {
                HelpName = value,
                Description = description,
                Arity = ArgumentArity.OneOrMore,
            }
        );

    public static Argument<string> AddFile(this Command command, string name, string description)
    {
        var argument = new Argument<string>(name) { Description = description };
        command.Add(argument);
        return argument;
    }

    public static Option<bool> AddJson(this Command command) =>
        command.AddSwitch("--json", "Write JSON, with exact numbers as strings");

    public static Option<bool> AddExact(this Command command) =>
        command.AddSwitch("--exact", "Print long fractions whole on a terminal too");

    public static Option<bool> AddRelax(this Command command) =>
        command.AddSwitch("--relax", "Let integer variables take fractional values");

    public static Option<string> AddTimeLimit(this Command command) =>
        command.AddValue("--time-limit", "SECONDS", "Stop after this long");

    public static Option<string> AddTolerance(this Command command) =>
        command.AddValue("--tolerance", "SHARE", "Take the data as rounded: good to this share, such as 1e-9");

    // The parser would make the empty list by reflection, which shows in the time of a small solve.
    public static string[] GetList(this ParseResult line, Option<string[]> option) =>
        line.GetResult(option) is null ? [] : line.GetValue(option)!;

    public static Number? GetTolerance(this ParseResult line, Option<string> option) =>
        line.GetAmount(option, ToleranceRange.Description) switch
        {
            { } tolerance when !ToleranceRange.Contains(tolerance) => throw line.BadValue(
                option,
                line.GetValue(option)!,
                ToleranceRange.Description
            ),
            var tolerance => tolerance,
        };

    public static TimeSpan? GetTime(this ParseResult line, Option<string> option) =>
        line.GetAmount(option, "a number of seconds, such as 60 or 0.5")?.ToDouble() is { } seconds
        && seconds < TimeSpan.MaxValue.TotalSeconds / 2
            ? TimeSpan.FromSeconds(seconds)
            : null;

    /// <summary>A finite number that is not negative, or null if the option is not given.</summary>
    public static Number? GetAmount(this ParseResult line, Option<string> option, string expected, bool whole = false)
    {
        if (line.GetValue(option) is not { } text)
        {
            return null;
        }

        bool isAmount = Number.TryParse(text, out Number value) && value is { IsFinite: true, Sign: >= 0 };
        return isAmount && (value.IsInteger || !whole) ? value : throw line.BadValue(option, text, expected);
    }

    public static ModelException BadValue(this ParseResult line, Option option, string text, string expected) =>
        Failure.OfUsage($"{option.Name} takes {expected}, not '{text}'.", line.CommandResult.Command);

    private static Option<T> Include<T>(this Command command, Option<T> option)
    {
        command.Add(option);
        return option;
    }
}
