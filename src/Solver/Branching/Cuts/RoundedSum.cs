using LpDsl.Branching.Bounding;

namespace LpDsl.Branching.Cuts;

/// <summary>
/// A sparse linear form that is summed in doubles, with a rigorous bound on the error of each coefficient [Higham2002].
/// </summary>
internal sealed class RoundedSum(int capacity)
{
    private readonly double[] _values = new double[capacity];
    private readonly double[] _sizes = new double[capacity];
    private readonly int[] _counts = new int[capacity];
    private readonly int[] _support = new int[capacity];
    private int _length;

    public int Capacity => _values.Length;

    /// <summary>The variables that have had a term, in the order in which they first had one.</summary>
    public Span<int> Support => _support.AsSpan(0, _length);

    public double this[int variable] => _values[variable];

    /// <summary>The true coefficient is within this of the computed one.</summary>
    public double ErrorOf(int variable) => Roundoff.OfSum(_counts[variable], _sizes[variable]);

    /// <summary>Whether the coefficient is more than what cancellation leaves behind.</summary>
    public bool IsSignificant(int variable) => Math.Abs(_values[variable]) > 1e-10 * _sizes[variable];

    /// <summary>Adds a term, which is exact or a product as <see cref="Roundoff"/> allows.</summary>
    public void Add(int variable, double term)
    {
        if (_counts[variable]++ == 0)
        {
            _support[_length++] = variable;
        }

        _values[variable] += term;
        _sizes[variable] += Math.Abs(term);
    }

    /// <summary>Adds a multiple of a row's terms.</summary>
    public void AddTerms(RoundedModel model, int row, double multiplier)
    {
        (int[] starts, int[] columns, double[] values) = model.Rows;
        for (int k = starts[row], end = starts[row + 1]; k < end; k++)
        {
            Add(columns[k], multiplier * values[k]);
        }
    }

    /// <summary>
    /// Adds a multiple of a row's terms less its activity, which is zero at every point. A multiplier out of range adds
    /// nothing.
    /// </summary>
    public void AddEquation(RoundedModel model, int row, double multiplier)
    {
        if (Roundoff.IsInRange(multiplier))
        {
            AddTerms(model, row, multiplier);
            Add(model.ColumnCount + row, -multiplier);
        }
    }

    public void CopyFrom(RoundedSum other)
    {
        Clear();
        foreach (int variable in other.Support)
        {
            _values[variable] = other._values[variable];
            _sizes[variable] = other._sizes[variable];
            _counts[variable] = other._counts[variable];
            _support[_length++] = variable;
        }
    }

    public void Clear()
    {
        foreach (int variable in Support)
        {
            _values[variable] = 0;
            _sizes[variable] = 0;
            _counts[variable] = 0;
        }

        _length = 0;
    }
}
