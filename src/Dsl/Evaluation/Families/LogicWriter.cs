using LpDsl.Binding;
using LpDsl.Logic;
using LpDsl.Text;

namespace LpDsl.Evaluating;

/// <summary>
/// Collects what an expansion says besides plain rows, and remembers where each part was written. A form of constants
/// is worked out at once.
/// </summary>
internal sealed class LogicWriter(Site site)
{
    private readonly List<Place> _origins = [];

    public ModelLogic Model { get; } = new();

    /// <summary>The number by which a fault will name this place.</summary>
    public int OriginOf(Place place)
    {
        if (_origins is not [.., var last] || last != place)
        {
            _origins.Add(place);
        }

        return _origins.Count - 1;
    }

    public Affine Abs(Affine argument, Place place) =>
        argument.IsConstant
            ? Affine.Zero + argument.Constant.Abs()
            : Affine.Column(Model.Abs(argument, OriginOf(place)));

    /// <summary>The least or the greatest of one or more sums.</summary>
    public Affine Extreme(Fold fold, List<Affine> arguments, Place place)
    {
        if (arguments.TrueForAll(argument => argument.IsConstant))
        {
            IEnumerable<Number> constants = arguments.Select(argument => argument.Constant);
            return Affine.Zero + (fold == Fold.Min ? constants.Min() : constants.Max());
        }

        return arguments is [var only] ? only
            : fold == Fold.Min ? Affine.Column(Model.Min([.. arguments], OriginOf(place)))
            : Affine.Column(Model.Max([.. arguments], OriginOf(place)));
    }

    /// <summary>A sum of binary variables, or of products of them, times any other sum.</summary>
    public Affine Product(Affine binaries, Affine factor, Place place) => Product(binaries, factor, place, depth: 0);

    /// <summary>The program with all this logic as rows. An error stands in the statement of its row.</summary>
    public LinearProgram Apply(LinearProgram program, Func<int, Place> statementOf, CancellationToken cancellation)
    {
        int[] lines = [.. _origins.Select(place => place.Line)];
        Model.LineOf = origin => origin < lines.Length ? lines[origin] : 0;
        try
        {
            return program.WithLogic(Model, cancellation);
        }
        catch (LogicException error)
        {
            LogicFault fault = error.Fault;
            Problem problem = fault.Kind switch
            {
                LogicFaultKind.NoBound => Problems.NoBigM,
                LogicFaultKind.TooLarge => Problems.ExpansionTooLarge,
                _ => Problems.WrongLogic,
            };
            throw site.Fail(new Fault(problem, error.Message), PlaceOf(fault, statementOf(fault.Row)));
        }
    }

    // A form in a named expression is at fault only through the row that uses it, so that is where the error stands.
    private Place PlaceOf(LogicFault fault, Place row)
    {
        Place origin = _origins[fault.Origin];
        bool isInRow = origin.Offset >= row.Offset && origin.Offset < row.Offset + row.Length;
        return fault.Row < 0 || isInRow ? origin : row;
    }

    private Affine Product(Affine binaries, Affine factor, Place place, int depth)
    {
        if (factor.IsConstant)
        {
            return factor.Constant * binaries;
        }

        if (depth > Limits.MaxNesting)
        {
            throw site.Fail(
                new Fault(Problems.NestedTooDeeply, $"products are nested more than {Limits.MaxNesting} deep"),
                place
            );
        }

        site.Store(binaries.Terms.Length);
        List<Affine> parts = [binaries.Constant * factor];
        foreach ((int column, Number coefficient) in binaries.Terms)
        {
            // (b * c) * e is b * (c * e).
            (int binary, Affine rest) =
                column < 0 && Model.Forms[~column] is ProductForm inner
                    ? (inner.Binary, Product(inner.Factor, factor, place, depth + 1))
                    : (column, factor);
            parts.Add(coefficient * Affine.Column(Model.Product(binary, rest, OriginOf(place))));
        }

        return Affine.Sum(parts);
    }
}
