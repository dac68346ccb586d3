using System.Diagnostics;
using LpDsl.Numerics;

namespace LpDsl.Exact;

/// <summary>
/// Finds the steps of a <see cref="TearingOrder"/>, greedily. An equation that lacks one unknown gives it. Failing
/// that, a few that lack the same few give one of those, as the equations of a node in a mesh do. Failing that, an
/// unknown of an equation that lacks the fewest is torn.
/// </summary>
internal sealed class TearingSearch
{
    /// <summary>An unknown in more equations is left out of sums, which keeps the search for them linear.</summary>
    private const int MostShares = 64;

    private readonly TearingOrder _system;
    private readonly SparsePattern _byUnknown;
    private readonly Prime _prime;
    private readonly CountBuckets _lacking;
    private readonly bool[] _isKnown;
    private readonly List<TearingStep> _steps;

    // The equations that have lacked only a few unknowns since they were last looked at.
    private readonly Stack<int> _promising = [];
    private readonly List<int> _unknowns = [];
    private readonly List<int> _equations = [];
    private readonly int[] _hits;

    private TearingSearch(TearingOrder system, SparsePattern byUnknown, Prime prime)
    {
        int size = byUnknown.LineCount;
        _system = system;
        _byUnknown = byUnknown;
        _prime = prime;
        _lacking = new CountBuckets(size, size);
        _isKnown = new bool[size];
        _steps = new List<TearingStep>(size);
        _hits = new int[size];
        for (int equation = 0; equation < size; equation++)
        {
            SetLacking(equation, system.TermsOf(equation).Length);
        }
    }

    /// <param name="system">Gives the terms of each equation.</param>
    /// <param name="byUnknown">The equations that each unknown is in.</param>
    /// <param name="prime">That of the lifting.</param>
    public static TearingStep[] Run(TearingOrder system, SparsePattern byUnknown, Prime prime) =>
        new TearingSearch(system, byUnknown, prime).Run();

    private TearingStep[] Run()
    {
        for (int count = 1; _lacking.Occupied > 0; count = Math.Max(1, count - 1))
        {
            while (_lacking.First(count) < 0)
            {
                count++;
            }

            int equation = _lacking.First(count);
            Take(count == 1 ? new TearingStep(MostShared(equation), equation) : FindSum() ?? new(MostShared(equation)));
        }

        for (int unknown = 0; unknown < _isKnown.Length; unknown++)
        {
            if (!_isKnown[unknown])
            {
                Take(new TearingStep(unknown));
            }
        }

        Debug.Assert(_steps.Count == _isKnown.Length, "Each unknown comes once.");
        return [.. _steps];
    }

    private void Take(TearingStep step)
    {
        _steps.Add(step);
        _isKnown[step.Unknown] = true;
        foreach (int equation in _byUnknown.IndicesOf(step.Unknown))
        {
            SetLacking(equation, _lacking.CountOf(equation) - 1);
        }
    }

    private void SetLacking(int equation, int count)
    {
        _lacking.Set(equation, count);
        if (count is > 1 and <= EquationSum.MostEquations)
        {
            _promising.Push(equation);
        }
    }

    /// <summary>Of an equation's open unknowns, the one that helps the most equations.</summary>
    private int MostShared(int equation)
    {
        (int Unknown, int Count) best = (-1, 0);
        foreach ((int unknown, _) in _system.TermsOf(equation))
        {
            if (!_isKnown[unknown] && _byUnknown.IndicesOf(unknown).Length is var count && count > best.Count)
            {
                best = (unknown, count);
            }
        }

        return best.Unknown;
    }

    private TearingStep? FindSum()
    {
        while (_promising.TryPop(out int equation))
        {
            if (_lacking.CountOf(equation) == 0 || _byUnknown.IndicesOf(MostShared(equation)).Length > MostShares)
            {
                continue;
            }

            ListBlock(equation);
            if (_equations.Count < _unknowns.Count)
            {
                continue;
            }

            int[] equations = [.. _equations[.._unknowns.Count]];
            if (EquationSum.TryCreate(equations, Array.ConvertAll(equations, CoefficientsOf), _prime) is { } sum)
            {
                return new TearingStep(_unknowns[0], Sum: sum);
            }
        }

        return null;
    }

    /// <summary>Lists the open unknowns of an equation, and the equations that lack none but those.</summary>
    private void ListBlock(int equation)
    {
        _unknowns.Clear();
        _equations.Clear();
        foreach ((int unknown, _) in _system.TermsOf(equation))
        {
            if (!_isKnown[unknown])
            {
                _unknowns.Add(unknown);
            }
        }

        foreach (int unknown in _unknowns)
        {
            foreach (int other in _byUnknown.IndicesOf(unknown))
            {
                if (++_hits[other] == _lacking.CountOf(other))
                {
                    _equations.Add(other);
                }
            }
        }

        foreach (int unknown in _unknowns)
        {
            foreach (int other in _byUnknown.IndicesOf(unknown))
            {
                _hits[other] = 0;
            }
        }
    }

    /// <summary>An equation's coefficients of the listed unknowns.</summary>
    private long[] CoefficientsOf(int equation)
    {
        long[] row = new long[_unknowns.Count];
        foreach ((int unknown, long coefficient) in _system.TermsOf(equation))
        {
            if (!_isKnown[unknown])
            {
                row[_unknowns.IndexOf(unknown)] = coefficient;
            }
        }

        return row;
    }
}
