namespace LpDsl.Presolve;

/// <summary>The least and the greatest value that each row's terms can take within the column bounds.</summary>
internal sealed class ActivityBounds(WorkingModel model)
{
    private readonly Range[] _ranges = new Range[model.RowCount];

    public ref readonly Range Of(int row)
    {
        ref Range range = ref _ranges[row - model.ColumnCount];
        if (!model.HasActivity[row - model.ColumnCount])
        {
            range = default;
            for (int e = model.First(row); e >= 0; e = model[e].NextInRow)
            {
                Include(ref range, in model[e]);
            }

            model.HasActivity[row - model.ColumnCount] = true;
        }

        return ref range;
    }

    /// <summary>
    /// Works out every range at once if many are out of date. The entries lie in memory by columns, so a pass that way
    /// is several times as fast as one by rows.
    /// </summary>
    public void Refresh()
    {
        int n = model.ColumnCount;
        long balance = -n;
        for (int i = 0; i < model.RowCount; i++)
        {
            balance += (model.HasActivity[i] ? -1 : 3) * model.Lengths[n + i];
        }

        if (balance <= 0)
        {
            return;
        }

        Array.Clear(_ranges);
        Array.Fill(model.HasActivity, true);
        for (int column = 0; column < n; column++)
        {
            for (int e = model.First(column); e >= 0; e = model[e].NextInColumn)
            {
                Include(ref _ranges[model[e].Row - n], in model[e]);
            }
        }
    }

    /// <summary>
    /// The bounds that an entry's row, with the bounds of its other columns, puts on the entry's column.
    /// </summary>
    public (double Lower, double Upper) Implied(in WorkingModel.Entry entry)
    {
        ref readonly Range range = ref Of(entry.Row);
        (double least, double most) = Extremes(in entry);
        double low = (model.Lower[entry.Row] - range.Most.Without(most, double.PositiveInfinity)) / entry.Value;
        double high = (model.Upper[entry.Row] - range.Least.Without(least, double.NegativeInfinity)) / entry.Value;
        return entry.Value > 0 ? (low, high) : (high, low);
    }

    private void Include(ref Range range, in WorkingModel.Entry entry)
    {
        (double least, double most) = Extremes(in entry);
        range.Least.Add(least);
        range.Most.Add(most);
        range.LargestEntry = double.MaxNative(range.LargestEntry, Math.Abs(entry.Value));
    }

    private (double Least, double Most) Extremes(in WorkingModel.Entry entry)
    {
        double atLower = entry.Value * model.Lower[entry.Column],
            atUpper = entry.Value * model.Upper[entry.Column];
        return (double.MinNative(atLower, atUpper), double.MaxNative(atLower, atUpper));
    }

    internal struct Range
    {
        public Total Least;
        public Total Most;
        public double LargestEntry;
    }

    /// <summary>A sum that counts its infinite terms apart, so that one term can be taken out again.</summary>
    internal struct Total
    {
        private double _finite;
        private int _infinite;

        public void Add(double term)
        {
            if (double.IsFinite(term))
            {
                _finite += term;
            }
            else
            {
                _infinite++;
            }
        }

        public readonly double Without(double term, double infinity) =>
            double.IsFinite(term) ? (_infinite > 0 ? infinity : _finite - term) : (_infinite > 1 ? infinity : _finite);
    }
}
