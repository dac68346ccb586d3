using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LpDsl.Text;
using Sprache;

namespace LpDsl.Syntax;

/// <summary>
/// What Sprache lacks for input of any size: repetition that loops, recursion with a limit, and errors with a cause.
/// </summary>
internal static class Combinators
{
    /// <summary>Zero or more items. One that fails after consuming input fails the whole.</summary>
    public static Parser<List<T>> Repeated<T>(this Parser<T> item) => input => Collect(item, [], input);

    /// <summary>An item that has been read, and all that follow it.</summary>
    public static Parser<List<T>> RepeatedAfter<T>(this Parser<T> item, T first) =>
        input => Collect(item, [first], input);

    /// <summary>One or more items with separators between them.</summary>
    public static Parser<List<T>> SeparatedBy<T, TSeparator>(this Parser<T> item, Parser<TSeparator> separator)
    {
        Parser<T> next = separator.Then(_ => item);
        return input =>
            item(input) is var first && first.WasSuccessful
                ? Collect(next, [first.Value], first.Remainder)
                : Failed<T, List<T>>(first);
    }

    /// <summary>
    /// The first value, combined from the left with each step that follows: <c>ChainOperator</c> without its recursion.
    /// </summary>
    public static Parser<T> Fold<T, TStep>(this Parser<T> first, Parser<TStep> step, Func<T, TStep, T> combine) =>
        first.Accumulate(_ => step, (value, next, _) => combine(value, next));

    /// <summary>
    /// A <see cref="Fold"/> whose next step depends on the value so far. <paramref name="combine"/> also gets the
    /// step's place, to refuse it.
    /// </summary>
    public static Parser<T> Accumulate<T, TStep>(
        this Parser<T> first,
        Func<T, Parser<TStep>> step,
        Func<T, TStep, Cursor, T> combine
    ) =>
        input =>
        {
            IResult<T> start = first(input);
            if (!start.WasSuccessful)
            {
                return start;
            }

            T value = start.Value;
            var rest = (Cursor)start.Remainder;
            IResult<TStep> next;
            while ((next = step(value)(rest)).WasSuccessful && next.Remainder.Position > rest.Position)
            {
                value = combine(value, next.Value, rest);
                rest = (Cursor)next.Remainder;
            }

            return next.Remainder.Position > rest.Position ? Failed<TStep, T>(next)
                : rest == (Cursor)start.Remainder ? start
                : Result.Success(value, rest);
        };

    /// <summary>The alternative that the next token calls for: <c>XOr</c> without trying each in turn.</summary>
    public static Parser<T> Choose<T>(Func<Cursor, Parser<T>> choose) => input => choose((Cursor)input)(input);

    /// <summary>A parser that never matches, and names what was expected.</summary>
    public static Parser<T> Expected<T>(string? expected = null) => input => ((Cursor)input).Miss<T>(expected);

    /// <summary>A parser that refuses whatever comes next.</summary>
    public static Parser<T> Refusal<T>(Problem problem, string message) =>
        input => ((Cursor)input).Refuse<T>(problem, message);

    /// <summary>
    /// A parser that may come to call itself, refused past <see cref="Limits.MaxNesting"/> levels. Every cycle needs
    /// one.
    /// </summary>
    public static Parser<T> Nested<T>(Func<Parser<T>> inner) =>
        input =>
        {
            var cursor = (Cursor)input;
            if (cursor.State.Depth >= Limits.MaxNesting)
            {
                return cursor.Refuse<T>(
                    Problems.NestedTooDeeply,
                    $"brackets are nested more than {Limits.MaxNesting} deep"
                );
            }

            cursor.State.Depth++;
            IResult<T> result = WithEnoughStack(inner(), cursor);
            cursor.State.Depth--;
            return result;
        };

    /// <summary>
    /// The parser, tried only where the test holds; <c>cursor =&gt; !cursor.StartsLine</c> keeps it to the same line.
    /// </summary>
    public static Parser<T> When<T>(this Parser<T> parser, Func<Cursor, bool> test) =>
        input => test((Cursor)input) ? parser(input) : ((Cursor)input).Miss<T>();

    /// <summary>Where the parser matches, an error with a cause of its own, over the text matched.</summary>
    public static Parser<TResult> Refused<T, TResult>(
        this Parser<T> parser,
        Func<T, (Problem Problem, string Message)> cause
    ) =>
        input =>
        {
            var cursor = (Cursor)input;
            IResult<T> result = parser(input);
            if (!result.WasSuccessful)
            {
                return Result.Failure<TResult>(input, "", []);
            }

            (Problem problem, string message) = cause(result.Value);
            return cursor.Refuse<TResult>(problem, message, ((Cursor)result.Remainder).PreviousEnd - cursor.Position);
        };

    /// <summary>The same failure, as a result of another type.</summary>
    public static IResult<TResult> Failed<T, TResult>(IResult<T> failure) =>
        typeof(T) == typeof(TResult) ? (IResult<TResult>)failure : Result.Failure<TResult>(failure.Remainder, "", []);

    // A level takes several kilobytes until the JIT optimizes it, so even the allowed depth can exhaust a small stack.
    private static IResult<T> WithEnoughStack<T>(Parser<T> parser, Cursor cursor)
    {
        try
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
        }
        catch (InsufficientExecutionStackException) when (RuntimeInformation.ProcessArchitecture.ToString() == "Wasm")
        {
            // WebAssembly has no other thread to go on with.
            return cursor.Refuse<T>(
                Problems.NestedTooDeeply,
                "brackets are nested too deeply for this platform's stack"
            );
        }
        catch (InsufficientExecutionStackException)
        {
            return Task
                .Factory.StartNew(
                    () => parser(cursor),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
                .GetAwaiter()
                .GetResult();
        }

        return parser(cursor);
    }

    private static IResult<List<T>> Collect<T>(Parser<T> item, List<T> items, IInput rest)
    {
        IResult<T> next;
        while ((next = item(rest)).WasSuccessful && next.Remainder.Position > rest.Position)
        {
            items.Add(next.Value);
            rest = next.Remainder;
        }

        return next.Remainder.Position > rest.Position ? Failed<T, List<T>>(next) : Result.Success(items, rest);
    }
}
