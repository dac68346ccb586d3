using LpDsl.Syntax;
using Sprache;

namespace LpDsl;

/// <summary>
/// The operators that the grammars use most. They mean what Sprache's do, which build several closures at every call,
/// while these run for each row of a file with millions and at each keystroke in an editor. They stand in the outermost
/// namespace so that every grammar finds them first.
/// </summary>
internal static class Queries
{
    public static Parser<TResult> Select<T, TResult>(this Parser<T> parser, Func<T, TResult> convert) =>
        input =>
            parser(input) is var result && result.WasSuccessful
                ? Result.Success(convert(result.Value), result.Remainder)
                : Combinators.Failed<T, TResult>(result);

    public static Parser<TResult> SelectMany<T, TNext, TResult>(
        this Parser<T> parser,
        Func<T, Parser<TNext>> next,
        Func<T, TNext, TResult> combine
    ) =>
        input =>
        {
            IResult<T> first = parser(input);
            if (!first.WasSuccessful)
            {
                return Combinators.Failed<T, TResult>(first);
            }

            IResult<TNext> second = next(first.Value)(first.Remainder);
            return second.WasSuccessful
                ? Result.Success(combine(first.Value, second.Value), second.Remainder)
                : Combinators.Failed<TNext, TResult>(second);
        };

    public static Parser<TResult> Return<T, TResult>(this Parser<T> parser, TResult value) => parser.Select(_ => value);

    public static Parser<TNext> Then<T, TNext>(this Parser<T> parser, Func<T, Parser<TNext>> next) =>
        input =>
            parser(input) is var first && first.WasSuccessful
                ? next(first.Value)(first.Remainder)
                : Combinators.Failed<T, TNext>(first);

    /// <summary>The first alternative that consumes input, or else the one that matches.</summary>
    public static Parser<T> XOr<T>(this Parser<T> parser, Parser<T> alternative) =>
        input =>
        {
            IResult<T> first = parser(input);
            if (first.Remainder.Position > input.Position)
            {
                return first;
            }

            IResult<T> second = alternative(input);
            return first.WasSuccessful && !second.WasSuccessful ? first : second;
        };

    public static Parser<T> Contained<T, TOpen, TClose>(this Parser<T> parser, Parser<TOpen> open, Parser<TClose> close)
    {
        Parser<T> rest = parser.SelectMany(_ => close, (value, _) => value);
        return open.Then(_ => rest);
    }

    /// <summary>A <see cref="Select"/> that is also told where the parser began.</summary>
    public static Parser<TResult> SelectAt<T, TResult>(this Parser<T> parser, Func<Cursor, T, TResult> convert) =>
        input =>
            parser(input) is var result && result.WasSuccessful
                ? Result.Success(convert((Cursor)input, result.Value), result.Remainder)
                : Combinators.Failed<T, TResult>(result);

    /// <summary>Two parsers in turn, combined with the place where the first began.</summary>
    public static Parser<TResult> ThenAt<T, TNext, TResult>(
        this Parser<T> parser,
        Parser<TNext> next,
        Func<Cursor, T, TNext, TResult> combine
    ) =>
        input =>
            parser(input) is var first && !first.WasSuccessful ? Combinators.Failed<T, TResult>(first)
            : next(first.Remainder) is var second && !second.WasSuccessful ? Combinators.Failed<TNext, TResult>(second)
            : Result.Success(combine((Cursor)input, first.Value, second.Value), second.Remainder);
}
