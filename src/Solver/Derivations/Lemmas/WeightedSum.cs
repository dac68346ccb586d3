using System.Numerics;
using System.Runtime.InteropServices;

namespace LpDsl.Derivations;

/// <summary>
/// A weighted sum of lemmas. If it has a target, whatever the sum lacks of that left side is made up from the columns'
/// bounds. So weights that come from doubles will do: their errors only weaken the side [Neumaier2004].
/// </summary>
/// <param name="summands">They are not read until the lemma is needed.</param>
internal sealed class WeightedSum(IEnumerable<Summand> summands) : Lemma
{
    private IEnumerable<Summand>? _summands = summands;
    private BoundLemmas _bounds = BoundLemmas.None;
    private Terms? _target;
    private int[]? _kept;

    // Its summands are on the prover's stack from the first on, and those before the next are derived.
    private int _first;
    private int _next;
    private bool _isMadeUp;

    /// <summary>A sum with a target, and the bounds to make up the difference.</summary>
    public WeightedSum(IEnumerable<Summand> summands, Terms target, BoundLemmas bounds)
        : this(summands)
    {
        _target = target;
        _bounds = bounds;
    }

    /// <summary>1 if the target is at least something, and -1 if it is at most.</summary>
    public int Sense { get; init; } = -1;

    /// <summary>Whether the left side is always whole, so that the right side is rounded.</summary>
    public bool IsRounded { get; init; }

    /// <summary>The side that the search relies on. It is stated in place of the exact one, which is longer.</summary>
    public Number? Claim { get; init; }

    /// <summary>
    /// A sum that keeps the terms of some columns, in rising order, and takes the rest at their bounds.
    /// </summary>
    public static Lemma Keeping(IEnumerable<Summand> summands, int[] columns, BoundLemmas bounds) =>
        new WeightedSum(summands) { _kept = columns, _bounds = bounds };

    /// <summary>A sum that no point within the bounds satisfies.</summary>
    public static Lemma Absurdity(IEnumerable<Summand> summands, BoundLemmas bounds) =>
        new WeightedSum(summands, Terms.None, bounds) { Claim = -Number.One };

    /// <summary>The absurdity from a lower limit on a sum and an upper limit below it.</summary>
    public static Lemma Clash(Lemma one, Lemma other) => Absurdity([new(one), new(other)], BoundLemmas.None);

    protected override Lemma? Advance(Prover prover)
    {
        List<Summand> stack = prover.Summands;
        if (_summands is not null)
        {
            _first = _next = stack.Count;
            stack.AddRange(_summands);
            _summands = null;
        }

        for (; _next < stack.Count; _next++)
        {
            (Lemma lemma, Ratio weight) = stack[_next];
            if (weight.Sign != 0 && lemma.Result is not { IsFinal: false })
            {
                return lemma.Result is null ? lemma : Finish(lemma.Result, stack);
            }
        }

        if (!_isMadeUp)
        {
            MakeUp(prover);
            _isMadeUp = true;
            return Advance(prover);
        }

        return Finish(prover.Proof.Combine(Premises(prover), _target!, Sense, IsRounded, Claim), stack);
    }

    private Lemma? Finish(Statement result, List<Summand> stack)
    {
        stack.RemoveRange(_first, stack.Count - _first);
        (_bounds, _target, _kept) = (BoundLemmas.None, null, null);
        Result = result;
        return null;
    }

    private Span<Premise> Premises(Prover prover)
    {
        prover.Premises.Clear();
        foreach (ref readonly Summand summand in CollectionsMarshal.AsSpan(prover.Summands)[_first..])
        {
            if (summand.Weight.Sign != 0)
            {
                prover.Premises.Add(new Premise(summand.Lemma.Result!, summand.Weight));
            }
        }

        return CollectionsMarshal.AsSpan(prover.Premises);
    }

    /// <summary>Settles the left side, and adds the multiples of bounds that cancel all other terms.</summary>
    private void MakeUp(Prover prover)
    {
        LineSum excess = prover.Proof.Sum;
        foreach ((Statement statement, Ratio weight) in Premises(prover))
        {
            excess.Add(statement.Terms, weight.Signed(-statement.Sense));
        }

        excess.Add(_target ?? Terms.None, Ratio.One.Signed(Sense));
        ReadOnlySpan<(int Column, BigInteger Numerator)> terms = excess.Total(out BigInteger denominator);
        if (_target is null && _kept is null)
        {
            _target = Terms.Of(terms, denominator);
            return;
        }

        List<(int Column, BigInteger Numerator)>? kept = _kept is null ? null : new(_kept.Length);
        foreach ((int column, BigInteger numerator) in terms)
        {
            if (kept is not null && Array.BinarySearch(_kept!, column) >= 0)
            {
                kept.Add((column, numerator));
                continue;
            }

            var weight = new Ratio(BigInteger.Abs(numerator), denominator);
            prover.Summands.Add(new Summand(_bounds.Of(column, numerator.Sign), weight));
        }

        _target ??= Terms.Of(CollectionsMarshal.AsSpan(kept), denominator);
    }
}
