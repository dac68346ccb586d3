namespace LpDsl.Branching.Cuts;

/// <summary>
/// The working space of the separators, which run one after another. It lasts from round to round, since it is as long
/// as the model is wide.
/// </summary>
internal sealed class CutScratch
{
    private readonly List<RoundedSum> _sums = [];
    private int _taken;

    /// <summary>For <see cref="MixedIntegerRounding"/>.</summary>
    public List<ShiftedTerm> Terms { get; } = [];

    /// <summary>For <see cref="CutFinisher"/>.</summary>
    public List<int> Columns { get; } = [];

    /// <summary>For <see cref="CutFinisher"/>.</summary>
    public List<double> Values { get; } = [];

    /// <summary>An empty sum over at least so many variables, to be used until <see cref="Release"/>.</summary>
    public RoundedSum TakeSum(int capacity)
    {
        // Each round's cuts are variables of the next.
        if (_taken == _sums.Count || _sums[_taken].Capacity < capacity)
        {
            _sums.Insert(_taken, new RoundedSum(capacity + (capacity / 4) + 100));
        }

        _sums[_taken].Clear();
        return _sums[_taken++];
    }

    public void Release() => _taken = 0;
}
