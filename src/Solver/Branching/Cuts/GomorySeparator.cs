namespace LpDsl.Branching.Cuts;

/// <summary>
/// Gomory mixed-integer cuts: <see cref="MixedIntegerRounding"/> applied to the tableau rows of the most fractional
/// columns. A tableau row is summed afresh from the model's rows, with a row of the basis inverse as multipliers. Any
/// multipliers give a valid equation, so errors in the inverse can weaken a cut but not make it wrong [Cook2009].
/// </summary>
internal sealed class GomorySeparator(SeparationRound round) : ISeparator
{
    private const int MostRows = 50;
    private const long MostEntriesRead = 200_000;
    private const double LeastMultiplier = 1e-12;

    private readonly MixedIntegerRounding _rounding = new(round);
    private readonly RoundedSum _sum = round.Scratch.TakeSum(round.Model.Lower.Length);
    private readonly double[] _multipliers = new double[round.Model.RowCount];
    private long _entriesRead;

    public void Separate()
    {
        int[] columns = [.. round.Fractional];
        Array.Sort(Array.ConvertAll(columns, DistanceFromHalf), columns);
        for (int k = 0; k < Math.Min(columns.Length, MostRows) && _entriesRead < MostEntriesRead; k++)
        {
            if (round.Relaxation.Statuses[columns[k]] == BasisStatus.Basic)
            {
                round.Budget.ThrowIfSpent();
                SumTableauRow(columns[k]);
                _rounding.TryUnscaled(_sum);
            }
        }
    }

    private double DistanceFromHalf(int column) =>
        Math.Abs(round.Point[column] - Math.Floor(round.Point[column]) - 0.5);

    private void SumTableauRow(int column)
    {
        round.Relaxation.GetInverseRow(column, _multipliers);
        _sum.Clear();
        for (int i = 0; i < _multipliers.Length; i++)
        {
            if (Math.Abs(_multipliers[i]) > LeastMultiplier)
            {
                _sum.AddEquation(round.Model, i, _multipliers[i]);
                _entriesRead += round.Model.LengthOf(i);
            }
        }
    }
}
