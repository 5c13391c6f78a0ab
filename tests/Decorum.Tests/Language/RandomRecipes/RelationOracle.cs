using NetTopologySuite.Geometries;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Tests.RandomRecipes;

/// <summary>Judges a relation in a finished scene by the manual's words, with none of the solver.</summary>
sealed class RelationOracle(Scene scene)
{
    /// <summary>Metres: positions are rounded.</summary>
    const double Slack = 0.003;

    /// <summary>The cosine of 24 degrees, a little more than "facing" allows.</summary>
    const double LeastAim = 0.9135;

    /// <summary>The cosine of 27 degrees, within which two headings are alike.</summary>
    const double Alike = 0.89;

    /// <summary>What is taller than this, in metres, blocks a line of sight.</summary>
    const double LowestSeen = 0.76;

    /// <summary>Metres from each end of a line of sight within which a neighbour is beside it, not before it.</summary>
    const double Beside = 0.4;

    readonly Room room = scene.Rooms[0].Room;

    public bool Holds(Item item, Must must)
    {
        Target[] targets = [.. TargetsOf(item, must.Target)];
        if (must.Word == "far-from")
            return targets.All(target => Oracle.Footprint(item).Distance(target.Shape) >= must.Distance - Slack);
        return targets.Any(target => Meets(item, must, target) && (!must.Sight || Sees(item, target)));
    }

    static bool Meets(Item item, Must must, Target target)
    {
        Vec2 apart = target.Middle - MiddleOf(item);
        bool faces = apart.Length < Slack || apart.Unit.Dot(item.Forward()) > LeastAim;
        return must.Word switch
        {
            "near" => Oracle.Footprint(item).Distance(target.Shape) <= must.Distance + Slack,
            "facing" => faces,
            "opposite" => faces && target.Forward.Dot(item.Forward()) < -Alike,
            _ => IsUnder(item, target, apart),
        };
    }

    /// <summary>It has its back to the window's wall, and its middle between the jambs.</summary>
    static bool IsUnder(Item item, Target window, Vec2 apart) =>
        window.Forward.Dot(item.Forward()) > Alike
        && Math.Abs(apart.Cross(item.Forward())) <= window.Shape.Length / 2 + Slack
        && Oracle.Footprint(item).Distance(window.Shape) < Beside;

    static Vec2 MiddleOf(Item item) => item.ToWorld(new Vec3(0, item.Prop.Size.Y / 2, 0)).Flat;

    static Point PointAt(Vec2 point) => new(point.X, point.Z);

    static bool BelongsTo(Item item, Item owner) =>
        owner is not null && (item == owner || item.Id.StartsWith(owner.Id + "/", StringComparison.Ordinal));

    static Target Of(Item item) => new(Oracle.Footprint(item), MiddleOf(item), item.Forward(), item);

    /// <summary>No furniture but their own stands on the line between the two.</summary>
    bool Sees(Item item, Target target)
    {
        Shape line = Shapes
            .Line(MiddleOf(item), target.Middle)
            .Difference(Oracle.Footprint(item).Buffer(Beside))
            .Difference(target.Shape.Buffer(Beside));
        return !scene.Items.Any(other =>
            other.Mount == Mount.Floor
            && !BelongsTo(other, item)
            && !BelongsTo(other, target.Item)
            && other.WorldBounds.Max.Y - room.Floor > LowestSeen
            && Oracle.Footprint(other).Buffer(-Slack).Intersects(line)
        );
    }

    IEnumerable<Target> TargetsOf(Item owner, string name) =>
        name switch
        {
            "door" => room.Openings.Where(opening => opening.Kind != OpeningKind.Window).Select(Of),
            "window" => room.Openings.Where(opening => opening.Kind == OpeningKind.Window).Select(Of),
            "corner" => Corners().Select(corner => new Target(PointAt(corner), corner, default)),
            _ => scene.Tagged(name).Where(item => !BelongsTo(item, owner)).Select(Of),
        };

    Target Of(Opening opening)
    {
        Vec2 middle = (opening.From + opening.To) / 2;
        Vec2 across = (opening.To - opening.From).Unit.Right;
        bool leadsIn = Oracle.Floor(room).Covers(PointAt(middle + across * 0.3));
        return new Target(Shapes.Line(opening.From, opening.To), middle, leadsIn ? across : -across);
    }

    /// <summary>Where two walls meet round the floor, nearly square.</summary>
    IEnumerable<Vec2> Corners()
    {
        const double LeastSine = 0.9;
        IReadOnlyList<Vec2> ring = room.Outline;
        for (int index = 0; index < ring.Count; index++)
        {
            Vec2 back = (ring[(index + ring.Count - 1) % ring.Count] - ring[index]).Unit;
            Vec2 onward = (ring[(index + 1) % ring.Count] - ring[index]).Unit;
            Vec2 between = ring[index] + (back + onward) * 0.05;
            if (Math.Abs(back.Cross(onward)) > LeastSine && Oracle.Floor(room).Covers(PointAt(between)))
                yield return ring[index];
        }
    }

    sealed record Target(Shape Shape, Vec2 Middle, Vec2 Forward, Item Item = null);
}
