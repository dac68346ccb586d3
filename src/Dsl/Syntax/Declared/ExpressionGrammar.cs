using Sprache;
using static LpDsl.Syntax.Declared.Lexicon;
using static LpDsl.Syntax.Declared.Lookahead;
using static LpDsl.Syntax.Tokens;

namespace LpDsl.Syntax.Declared;

/// <summary>
/// The operators of the declared language, from the tightest rank to the loosest. Looking ahead picks each rule, and
/// every cycle passes through <see cref="Combinators.Nested"/>. Fields start in the order written, so a rule names only
/// those above it.
/// </summary>
internal static class ExpressionGrammar
{
    /// <summary>Any expression, one level deeper.</summary>
    public static readonly Parser<ExpressionSyntax> Inner = Combinators.Nested(() => Condition!);

    /// <summary>The inside of <c>[a in A, B where condition]</c>.</summary>
    public static readonly Parser<IndexingSyntax> Indexing =
        from entries in Combinators.Nested(() => Membership!).SeparatedBy(Symbol(","))
        from filter in Keyword("where").Then(_ => Inner).XOptional()
        select new IndexingSyntax(
            [.. entries.Select(entry => entry is InSyntax loop ? loop with { IsLoop = true } : entry)],
            filter.GetOrDefault()
        );

    private static readonly Parser<ExpressionSyntax> Power = Suffixed(
        Combinators.Choose(PrimaryGrammar.RuleAt),
        Sign('^'),
        _ => Combinators.Nested(() => Signed!),
        (number, exponent) => new PowerSyntax(number.Extent.To(exponent.Extent), number, exponent)
    );

    private static readonly Parser<bool> PlusOrMinus = Token(cursor =>
        cursor.Current is '+' or '-' ? cursor.Take(cursor.Current == '-', 1) : cursor.Miss<bool>()
    );

    private static readonly Parser<ExpressionSyntax> WithSigns = Located(
        from signs in PlusOrMinus.Repeated()
        from power in Power
        select (isNegative: signs.Count(minus => minus) % 2 == 1, power),
        (extent, factor) => factor.isNegative ? new AdditionSyntax(extent, [new(factor.power, true)]) : factor.power
    );

    private static readonly Parser<ExpressionSyntax> Signed = Combinators.Choose(cursor =>
        cursor.Current is '+' or '-' ? WithSigns : Power
    );

    private static readonly Parser<ProductOperator> ProductSign = Token(cursor =>
        cursor.Current == '*' ? cursor.Take(ProductOperator.Times, 1)
        : cursor.Current == '/' && cursor.Peek(1) != '*' ? cursor.Take(ProductOperator.Over, 1)
        : IsBuiltIn(cursor, "mod") ? cursor.Take(ProductOperator.Mod, 3)
        : IsBuiltIn(cursor, "div") ? cursor.Take(ProductOperator.Div, 3)
        : ContinuesProduct(cursor) ? Result.Success(ProductOperator.Times, cursor)
        : cursor.Miss<ProductOperator>()
    );

    public static readonly Parser<ExpressionSyntax> Product = Chain(
        Signed,
        ProductSign,
        Signed,
        (extent, first, rest) =>
            new ProductSyntax(
                extent,
                [new(first), .. rest.Select(next => new Factor<ExpressionSyntax>(next.Operand, next.Sign))]
            )
    );

    /// <summary>Terms added and subtracted.</summary>
    public static readonly Parser<ExpressionSyntax> Arithmetic = Chain(
        Product,
        PlusOrMinus,
        Product,
        (extent, first, rest) =>
            new AdditionSyntax(
                extent,
                [new(first, false), .. rest.Select(next => new Operand<ExpressionSyntax>(next.Operand, next.Sign))]
            )
    );

    private static readonly Parser<(ExpressionSyntax Last, ExpressionSyntax? Step)> RangeEnd =
        from last in Arithmetic
        from step in BuiltIn("by").Then(_ => Arithmetic).XOptional()
        select (last, step.GetOrDefault());

    private static readonly Parser<ExpressionSyntax> Range = Suffixed(
        Arithmetic,
        Symbol("..").When(cursor => cursor.Current == '.'),
        _ => RangeEnd,
        (first, end) => new RangeSyntax(first.Extent.To((end.Step ?? end.Last).Extent), first, end.Last, end.Step)
    );

    private static readonly Parser<ExpressionSyntax> Intersection = SetChain(
        Range,
        BuiltIn("inter").Return(SetOperator.Inter)
    );

    /// <summary>A set, or a number: anything but a condition.</summary>
    public static readonly Parser<ExpressionSyntax> SetOrNumber = SetChain(
        Intersection,
        BuiltIn("union").Return(SetOperator.Union).XOr(BuiltIn("diff").Return(SetOperator.Diff))
    );

    private static readonly Parser<bool> InOrNotIn = Connective("in")
        .Return(false)
        .XOr(Connective("not").When(cursor => WordAt(cursor) == "not").Then(_ => Keyword("in")).Return(true));

    public static readonly Parser<ExpressionSyntax> Membership = Suffixed(
        SetOrNumber,
        InOrNotIn,
        isNegated => SetOrNumber.Select(set => (isNegated, set)),
        (key, test) =>
        {
            var member = new InSyntax(key.Extent.To(test.set.Extent), key, test.set);
            return test.isNegated ? new NotSyntax(member.Extent, member) : member;
        }
    );

    private static readonly Parser<ExpressionSyntax> Test = Chain(
        Membership,
        Relation,
        Arithmetic,
        (extent, first, rest) =>
            new ComparisonSyntax(
                extent,
                [first, .. rest.Select(next => next.Operand)],
                [.. rest.Select(next => next.Sign)]
            )
    );

    private static readonly Parser<ExpressionSyntax> Quantifier = Located(
        from word in Identifier
        from indexing in Indexing.Contained(Symbol("("), Symbol(")"))
        from body in Combinators.Nested(() => Negation!)
        select (isForAll: word == "forall", indexing, body),
        (extent, quantifier) => new QuantifierSyntax(extent, quantifier.isForAll, quantifier.indexing, quantifier.body)
    );

    private static readonly Parser<ExpressionSyntax> QuantifierOrTest = Combinators.Choose(cursor =>
        StartsQuantifier(cursor) ? Quantifier : Test
    );

    private static readonly Parser<ExpressionSyntax> WithNots = Located(
        from nots in Keyword("not", StringComparison.Ordinal).When(cursor => cursor.Current == 'n').Repeated()
        from test in QuantifierOrTest
        select (isNegated: nots.Count % 2 == 1, test),
        (extent, negation) => negation.isNegated ? new NotSyntax(extent, negation.test) : negation.test
    );

    private static readonly Parser<ExpressionSyntax> Negation = Combinators.Choose(cursor =>
        cursor.Current == 'n' ? WithNots : QuantifierOrTest
    );

    public static readonly Parser<ExpressionSyntax> Condition = Logic(Logic(Negation, "and"), "or");

    /// <summary>The word, where it has its built-in meaning.</summary>
    public static Parser<int> BuiltIn(string word) =>
        Token(cursor => IsBuiltIn(cursor, word) ? cursor.Take(cursor.Position, word.Length) : cursor.Miss<int>());

    /// <summary>The word, in any case, unless it is the label of the next row.</summary>
    public static Parser<int> Connective(string word) =>
        Keyword(word).When(cursor => char.ToLowerInvariant(cursor.Current) == word[0] && !Openings.IsNextLabel(cursor));

    /// <summary>A sign that may or may not come, and that no message asks for.</summary>
    public static Parser<int> Sign(char sign) =>
        Token(cursor => cursor.Current == sign ? cursor.Take(cursor.Position, 1) : cursor.Miss<int>());

    private static bool StartsQuantifier(Cursor cursor) =>
        cursor.Current is 'f' or 'e'
        && WordAt(cursor) is ("forall" or "exists") and var word
        && StartsCall(cursor, word);

    // The operand alone, unless a sign and what it calls for follow it. Every operand passes through all ranks, and
    // most have no sign of any, so nothing is built before the sign is found.
    private static Parser<ExpressionSyntax> Suffixed<TSign, TSuffix>(
        Parser<ExpressionSyntax> operand,
        Parser<TSign> sign,
        Func<TSign, Parser<TSuffix>> suffix,
        Func<ExpressionSyntax, TSuffix, ExpressionSyntax> make
    ) =>
        input =>
        {
            IResult<ExpressionSyntax> first = operand(input);
            if (!first.WasSuccessful || first.Remainder.Current is ',' or ']' or ')')
            {
                return first;
            }

            IResult<TSign> joint = sign(first.Remainder);
            if (!joint.WasSuccessful)
            {
                return joint.Remainder.Position == first.Remainder.Position
                    ? first
                    : Combinators.Failed<TSign, ExpressionSyntax>(joint);
            }

            IResult<TSuffix> found = suffix(joint.Value)(joint.Remainder);
            return found.Remainder.Position == first.Remainder.Position ? first
                : found.WasSuccessful ? Result.Success(make(first.Value, found.Value), found.Remainder)
                : Combinators.Failed<TSuffix, ExpressionSyntax>(found);
        };

    private static Parser<ExpressionSyntax> Chain<TSign>(
        Parser<ExpressionSyntax> first,
        Parser<TSign> sign,
        Parser<ExpressionSyntax> operand,
        Func<Extent, ExpressionSyntax, List<(TSign Sign, ExpressionSyntax Operand)>, ExpressionSyntax> make
    )
    {
        Parser<(TSign Sign, ExpressionSyntax Operand)> step =
            from joint in sign
            from next in operand
            select (joint, next);
        return Suffixed(
            first,
            sign,
            joint => operand.Then(second => step.RepeatedAfter((Sign: joint, Operand: second))),
            (head, rest) => make(head.Extent.To(rest[^1].Operand.Extent), head, rest)
        );
    }

    private static Parser<ExpressionSyntax> SetChain(Parser<ExpressionSyntax> set, Parser<SetOperator> sign) =>
        Chain(set, sign, set, (extent, first, rest) => new SetOperationSyntax(extent, first, rest));

    private static Parser<ExpressionSyntax> Logic(Parser<ExpressionSyntax> part, string word) =>
        Chain(part, Connective(word), part, (extent, first, rest) =>
            new LogicSyntax(extent, word == "and", [first, .. rest.Select(next => next.Operand)])
        );
}
