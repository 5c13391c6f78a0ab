namespace Decorum.Clutter;

/// <summary>Lays one layer of a fill on one surface.</summary>
internal sealed class Arranger(Space space)
{
    const double Rim = 0.015;
    const int MostInLayer = 200;

    Layer layer = null!;
    Fill fill = null!;
    Surface surface = null!;
    Setting setting = null!;
    Choice[] choices = [];
    Dials dials;
    Draws lastPick;
    int host;

    /// <summary>Whether the layer's least count, or at any rate one thing, was placed.</summary>
    public bool Arrange(Layer toLay, Fill from, int item, Surface on, Setting within, Dials setTo, Draws draws)
    {
        (layer, fill, host, surface, setting, dials) = (toLay, from, item, on, within, setTo);
        choices = setting.Choices(layer.Want!);
        if (choices.Length == 0)
            return false;
        int count =
            layer.Count is { } range ? Scaled(draws.For("count").Whole(range), draws)
            : layer.Arrange == Arrangement.Stack ? 3
            : MostInLayer;
        double density = layer.Count is null
            ? Math.Min(0.95, draws.For("density").In(layer.Density) * dials.Plenty)
            : 1;
        int placed = layer.Arrange switch
        {
            Arrangement.Row => Row(count, density, draws),
            Arrangement.Stack => Stack(count, draws),
            Arrangement.Centrepiece => Centrepiece(draws),
            _ => Strew(count, density, draws),
        };
        return placed >= Math.Max(1, layer.Required ? layer.Count?.Min ?? 1 : 1);
    }

    /// <summary>A single thing stays single at any clutter: one lamp does not become two.</summary>
    int Scaled(int count, Draws draws) =>
        layer.Count!.Value.Max <= 1 ? count : (int)(count * dials.Plenty + draws.For("slack").Unit);

    Body? Pick(Draws draws, int index, double width) =>
        new Picks(choices, lastPick = space.Rolled(draws.For("what").For(layer.Matching ? 0 : index)), space.Used)
        {
            Room = new Vec3(width, surface.Headroom, surface.Size.Z * (surface.Round ? 0.7 : 1)),
            Varied = !layer.Matching,
        }.Next();

    double Width => surface.Size.X * (surface.Round ? 0.7 : 1);

    int Centrepiece(Draws draws) =>
        Pick(draws, 0, Width) is { } body
        && TryPut(
            body,
            Spot(body, layer.Align == Align.Any ? Align.Centre : layer.Align, draws),
            Turn(body, draws, 2),
            draws
        )
            ? 1
            : 0;

    int Row(int count, double density, Draws draws)
    {
        double width = Width - 2 * Rim,
            length = width * density,
            x = (width - length) * (draws.For("start").Coin ? 0 : draws.For("start").For(1).Unit) - width / 2;
        double end = x + length,
            way = layer.Align == Align.Right || (layer.Align != Align.Left && draws.For("way").Coin) ? -1 : 1;
        int placed = 0;
        for (int i = 0; placed < count && x < end && i < MostInLayer && Pick(draws, i, width / 2 - x) is { } body; i++)
        {
            Draws one = draws.For(i);
            double z =
                Spot(body, layer.Align is Align.Front or Align.Centre ? layer.Align : Align.Back, one).Z
                + Math.Min(Play(body).Z, 0.03 * dials.Skew * one.For("out").Unit);
            var at = new Vec2(way * (x + body.Size.X / 2), layer.Align == Align.Front ? Play(body).Z : z);
            bool put = TryPut(body, at, 0, one);
            placed += put ? 1 : 0;
            x += put ? body.Size.X + 0.006 + 0.02 * dials.Skew * one.For("gap").Unit : 0.08;
        }
        return placed;
    }

    int Strew(int count, double density, Draws draws)
    {
        double left = density * surface.Area;
        Vec2? heart = null;
        int placed = 0;
        for (int i = 0, misses = 0; placed < count && misses < 3 && Pick(draws, i, Width) is { } body; i++)
        {
            // A thing larger than what is left of the share still goes in at odds, so that small surfaces are not always bare.
            double area = Math.Max(body.Area, 0.012);
            if (layer.Count is null && draws.For(i).For("slack").Unit * area > left)
                break;
            bool put = false;
            for (int attempt = 0; attempt < Jitter.Tries && !put; attempt++)
            {
                Draws one = draws.For(i).For(attempt);
                Vec2 at = Spot(body, layer.Align, one),
                    play = Play(body);
                if (heart is { } centre)
                    at = Vec2.Max(
                        -play,
                        Vec2.Min(
                            play,
                            centre + Vec2.Toward(360 * one.Unit) * (0.06 + body.Size.X * 0.6 + 0.025 * attempt)
                        )
                    );
                put = TryPut(body, at, attempt < Jitter.Tries - 1 ? Turn(body, one, 10) : 0, one);
                heart ??= put && layer.Arrange == Arrangement.Cluster ? at : null;
            }
            (placed, misses, left) = put ? (placed + 1, misses, left - area) : (placed, misses + 1, left);
        }
        return placed;
    }

    int Stack(int count, Draws draws)
    {
        int before = space.Items.Count;
        if (Strew(1, 1, draws) == 0 || space.Items[before].Host != host)
            return space.Items.Count - before;
        for (int i = 1; i < count; i++)
        {
            int lower = space.Items.Count - 1;
            Placement under = space.Items[lower];
            Draws one = draws.For("stack").For(i);
            if (under.Body.Top is not { } top || top.Centre.Y < under.Body.Size.Y - 0.015)
                break;
            Body body = layer.Matching ? under.Body : Pick(one, i, under.Body.Size.X + 0.01) ?? under.Body;
            if (
                body.Size.Z > under.Body.Size.Z + 0.01
                || under.Pose.Y + under.Body.Size.Y + body.Size.Y > space.Items[before].Pose.Y + surface.Headroom
            )
                break;
            Pose pose = under
                .Pose.Then(top.Centre.Flat, under.Body.Size.Y, new Vec2(0, 1))
                .Turned(one.Signed * 7 * dials.Skew);
            // Every tier keeps within the surface, so that none pokes through the side of a bookcase.
            if (!Within(pose.Place(body.Bounds)))
                pose = pose with { Forward = under.Pose.Forward };
            if (
                !Within(pose.Place(body.Bounds))
                || space.TryPlace(Item(body, pose, one) with { Host = lower, Surface = null }) != Refusal.None
            )
                break;
            space.Items[lower].Fill = null;
        }
        return space.Items.Count - before;
    }

    bool Within(in Box box)
    {
        for (int corner = 0; corner < 4; corner++)
        {
            if (!surface.Holds(space.Items[host].Pose.Local(box.Corner(corner)), 0.001))
                return false;
        }
        return true;
    }

    /// <summary>How far from the middle of the surface the middle of a body may be.</summary>
    Vec2 Play(Body body) =>
        Vec2.Max(default, surface.Size * (surface.Round ? 0.38 : 0.5) - body.Size.Flat / 2 - new Vec2(Rim, Rim));

    Vec2 Spot(Body body, Align align, Draws draws)
    {
        Vec2 play = Play(body);
        double x = draws.For("x").Signed,
            z = draws.For("z").Signed;
        (x, z) = align switch
        {
            Align.Centre => (0, 0),
            Align.Back => (layer.Arrange == Arrangement.Centrepiece ? 0 : x, -1),
            Align.Front => (layer.Arrange == Arrangement.Centrepiece ? 0 : x, 1),
            Align.Left => (-1, -Math.Abs(z)),
            Align.Right => (1, -Math.Abs(z)),
            Align.End => (x < 0 ? -1 : 1, -0.5 - Math.Abs(z) / 2),
            _ => (x, z),
        };
        return new Vec2(x * play.X, z * play.Z);
    }

    double Turn(Body body, Draws draws, double degrees) =>
        dials.Skew == 0 || body.Size.X > 0.5 ? 0 : draws.For("turn").Normal * degrees * dials.Skew;

    bool TryPut(Body body, Vec2 at, double turn, Draws draws)
    {
        Pose pose = space
            .Items[host]
            .Pose.Then(surface.Centre.Flat + at, surface.Centre.Y, new Vec2(0, 1))
            .Turned(turn);
        if (
            dials.Havoc > 0
            && body.Prop.Looseness == Looseness.Topples
            && draws.For("knocked").Chance(0.6 * dials.Havoc)
            && Knock(body, pose, draws)
        )
            return true;
        return space.TryPlace(Item(body, pose, draws)) == Refusal.None;
    }

    /// <summary>The thing has been knocked over where it stood, or swept on to the floor.</summary>
    bool Knock(Body body, in Pose stood, Draws draws)
    {
        Body fallen =
            body.Size.Y < Math.Min(body.Size.X, body.Size.Z) ? body
            : draws.For("fall").Coin ? body.OnSide
            : body.OnBack;
        if (
            draws.For("stays").Chance(0.3)
            && space.TryPlace(Item(fallen, stood.Turned(draws.For("spin").Signed * 60), draws)) == Refusal.None
        )
            return true;
        int stand = host;
        while (space.Items[stand].Host >= 0)
            stand = space.Items[stand].Host;
        Box furniture = space.Items[stand].Bounds;
        for (int attempt = 0; attempt < Jitter.Tries; attempt++)
        {
            Draws one = draws.For("spill").For(attempt);
            Vec2 way = Vec2.Toward(one.Signed * 110).Turned(furniture.Forward),
                at = furniture.Centre + way * (furniture.Reach(way) + 0.15 + 0.8 * one.For(1).Unit);
            Placement spilt = Item(fallen, new Pose(at, 0, Vec2.Toward(360 * one.For(2).Unit)), draws) with
            {
                Mount = Mount.Floor,
                Host = -1,
                Surface = null,
                Careless = true,
                Fill = null,
            };
            spilt.Why = space.Tracing ? spilt.Why + "; disorder swept it on to the floor" : null;
            if (!fallen.IsRug && space.TryPlace(spilt) == Refusal.None)
                return true;
        }
        return false;
    }

    Placement Item(Body body, in Pose pose, Draws draws) =>
        new(body, pose, body.Prop.Name, setting)
        {
            Mount = Mount.Surface,
            Parent = host,
            Host = host,
            Surface = surface,
            Group = space.Items[host].Group,
            Origin = lastPick,
            Draws = draws.For("on it"),
            Why = space.Tracing
                ? $"the fill \"{fill.Name}\" ({layer.Source}) asks for {layer.Want} as a {layer.Arrange.ToString().ToLowerInvariant()}"
                : null,
        };
}
