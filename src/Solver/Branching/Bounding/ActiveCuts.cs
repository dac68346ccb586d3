namespace LpDsl.Branching.Bounding;

/// <summary>
/// Changes the cuts of the relaxation within the tree. Every cut holds at every node, so any of them may come or go at
/// any time. A change sets the simplex up afresh, so cuts that have long been slack leave only when others come.
/// </summary>
internal sealed class ActiveCuts(Relaxation relaxation)
{
    /// <summary>A cut that was slack at this many nodes in a row leaves at the next change.</summary>
    private const int MostIdleNodes = 100;

    private Cut[] _cuts = [];
    private int[] _idleNodes = [];
    private Dictionary<Cut, int> _positions = [];
    private BasisStatus[] _statuses = [];

    private int FirstCut => relaxation.Model.Program.VariableCount;

    public bool Contains(Cut cut) => Positions().ContainsKey(cut);

    /// <summary>Adds cuts that the relaxation lacks, as basic rows.</summary>
    public void Add(List<Cut> cuts) =>
        Replace(cuts, keeps: c => relaxation.Statuses[FirstCut + c] != BasisStatus.Basic);

    /// <summary>Notes which cuts bind at a node that is about to be split, and returns its basis.</summary>
    public PackedBasis SaveBasis()
    {
        Positions();
        ReadOnlySpan<BasisStatus> statuses = relaxation.Statuses[FirstCut..];
        for (int c = 0; c < statuses.Length; c++)
        {
            _idleNodes[c] = statuses[c] == BasisStatus.Basic ? _idleNodes[c] + 1 : 0;
        }

        return new PackedBasis(relaxation.Statuses, _cuts);
    }

    /// <summary>Loads a basis that may be of other cuts. Those that bind in it are brought back.</summary>
    public void LoadBasis(PackedBasis basis)
    {
        bool hasSameCuts = basis.Cuts == relaxation.Model.Cuts;
        if (!hasSameCuts)
        {
            BringBack(basis);
        }

        Array.Resize(ref _statuses, relaxation.Statuses.Length);
        basis.CopyTo(_statuses.AsSpan(0, hasSameCuts ? _statuses.Length : FirstCut));
        if (!hasSameCuts)
        {
            _statuses.AsSpan(FirstCut).Fill(BasisStatus.Basic);
            foreach (Cut cut in BindingCuts(basis))
            {
                _statuses[FirstCut + Positions()[cut]] = BasisStatus.AtUpper;
            }
        }

        relaxation.LoadBasis(_statuses);
    }

    private IEnumerable<Cut> BindingCuts(PackedBasis basis) =>
        basis.Cuts.Where((_, c) => basis[FirstCut + c] != BasisStatus.Basic);

    private void BringBack(PackedBasis basis)
    {
        List<Cut> missing = [.. BindingCuts(basis).Where(cut => !Contains(cut))];
        if (missing.Count > 0)
        {
            HashSet<Cut> binding = [.. BindingCuts(basis)];
            Replace(missing, keeps: c => binding.Contains(_cuts[c]));
        }
    }

    private void Replace(List<Cut> added, Func<int, bool> keeps)
    {
        Positions();
        relaxation.SetCuts([.. _cuts.Where((_, c) => _idleNodes[c] < MostIdleNodes || keeps(c)), .. added]);
    }

    /// <summary>The position of each cut of the relaxation, whoever changed them last.</summary>
    private Dictionary<Cut, int> Positions()
    {
        Cut[] cuts = relaxation.Model.Cuts;
        if (cuts != _cuts)
        {
            _idleNodes = Array.ConvertAll(cuts, cut => _positions.TryGetValue(cut, out int old) ? _idleNodes[old] : 0);
            _positions = Enumerable.Range(0, cuts.Length).ToDictionary(c => cuts[c]);
            _cuts = cuts;
        }

        return _positions;
    }
}
