using LpDsl.Binding;
using LpDsl.Logic;

namespace LpDsl.Evaluating;

// Terms that are not linear as they stand. Each is handed to the program's logic, which rewrites it into rows.
internal sealed partial class Evaluator
{
    public void Visit(AbsTerm abs, in Number factor)
    {
        Affine argument = Collect(abs.Argument);
        _program?.Add(factor, _program.Logic.Abs(argument, abs.Place));
    }

    public void Visit(ExtremeTerm extreme, in Number factor)
    {
        // A missing bound in the list, as in min(x, inf), is never the one that counts.
        Number idle = extreme.Fold == Fold.Min ? Number.PositiveInfinity : Number.NegativeInfinity;
        List<Affine> arguments = [];
        bool isKnown = Run(extreme.Items, item =>
        {
            if (item is not Value value)
            {
                arguments.Add(Collect(Lowering.Terms(item)));
            }
            else if (Evaluate(value) is var number && number != idle)
            {
                arguments.Add(_program?.Collect(() => _program.Add(number)) ?? Affine.Zero);
            }
        });
        if (isKnown && arguments.Count == 0)
        {
            throw OfNothing(extreme.Fold, extreme.Place);
        }

        _program?.Add(factor, _program.Logic.Extreme(extreme.Fold, arguments, extreme.Place));
    }

    public void Visit(BinaryProduct product, in Number factor)
    {
        Affine result = Collect(product.Terms);
        foreach (Term[] terms in product.Binaries)
        {
            Affine binaries = Collect(terms);
            result = _program?.Logic.Product(binaries, result, product.Place) ?? result;
        }

        _program?.Add(factor, result);
    }

    public void Visit(PiecewiseTerm piecewise, in Number factor)
    {
        Affine argument = Collect(piecewise.Argument);
        if (Evaluate(piecewise.Curve) is { } points && _program?.Logic is { } logic)
        {
            _program.Add(factor, logic.Model.Piecewise(argument, points, logic.OriginOf(piecewise.Curve.Place)));
        }
    }

    public Number Visit(Interpolation interpolation)
    {
        Number x = Evaluate(interpolation.Argument);
        if (Evaluate(interpolation.Curve) is not { } points || x.IsNaN)
        {
            return Number.NaN;
        }

        if (x < points[0].X || x > points[^1].X)
        {
            throw _site.Fail(
                Faults.Undefined(_site.Element, "piecewise", "a number between its first and last points", [x]),
                interpolation.Curve.Place
            );
        }

        int end = Array.FindIndex(points, point => point.X >= x);
        if (points[end].X == x)
        {
            return points[end].Y;
        }

        ((Number fromX, Number fromY), (Number toX, Number toY)) = (points[end - 1], points[end]);
        return fromY + ((toY - fromY) * (x - fromX) / (toX - fromX));
    }

    // The points, or null if some are unknown.
    private (Number X, Number Y)[]? Evaluate(Curve curve)
    {
        List<(Number X, Number Y)> points = [];
        bool isKnown = Run(curve.Points, point => points.Add((Evaluate(point.X), Evaluate(point.Y))));
        if (!isKnown || !points.TrueForAll(point => AreFinite(point.X, point.Y)))
        {
            return null;
        }

        _site.Store(_isCheck ? 0 : points.Count);
        for (int k = 1; k < points.Count; k++)
        {
            if (points[k].X <= points[k - 1].X)
            {
                Number[] pair = [points[k - 1].X, points[k].X];
                throw _site.Fail(
                    Faults.Undefined(_site.Element, "piecewise", "points whose first parts rise strictly", pair),
                    curve.Place
                );
            }
        }

        return points.Count > 0
            ? [.. points]
            : throw _site.Fail(
                new Fault(Problems.WrongArguments, $"in {_site.Element}, 'piecewise' has no points"),
                curve.Place
            );
    }
}
