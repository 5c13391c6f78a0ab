using Decorum.Formats.Levels;

namespace Decorum.Studio.Views;

/// <summary>A furnished plan, with all that the page needs to draw it, to edit it and to say why it is so.</summary>
internal sealed class RoomsView(Workbench bench, MeshStore store)
{
    const double Kerb = 0.14,
        Waist = 1;

    /// <summary>A plan that can be read and not furnished still comes with its rooms as drawn, so that it can be mended by eye.</summary>
    public object Show(ViewRequest ask)
    {
        Node root = Document.Read(ask.File);
        bool own = PlanFile.IsOwn(root);
        Plan plan = own && root.Has("rooms") && root.All("rooms").Count == 0 ? new Plan([]) : PlanFile.From(root);
        object[] drawn =
        [
            .. plan.Rooms.Select(
                (room, i) =>
                    new
                    {
                        room.Id,
                        room.Purpose,
                        room.Outline,
                        room.Holes,
                        room.Floor,
                        room.Clutter,
                        room.Disorder,
                        room.Variant,
                        room.Removals,
                        Pinned = room.Seed is not null,
                        At = own ? root.All("rooms")[i]["at"]?.Point ?? default : default,
                        Openings = room.Openings.Select(gap => new
                        {
                            gap.Kind,
                            gap.From,
                            gap.To,
                        }),
                        Pins = room.Pins.Select(pin => new
                        {
                            Id = pin.Id ?? pin.Prop,
                            pin.For,
                            pin.At,
                            pin.Facing,
                        }),
                    }
            ),
        ];
        try
        {
            return new
            {
                Own = own,
                Drawn = drawn,
                plan.Clutter,
                plan.Disorder,
                Scene = Describe(inspect => bench.Furnish(ask, plan, inspect)).View,
            };
        }
        catch (DecorumException error)
        {
            return new
            {
                Own = own,
                Drawn = drawn,
                Fault = Problem.Of(error),
            };
        }
    }

    /// <summary>Another editor's level as a plan of Decorum's own, with the purposes that it was dealt.</summary>
    public object Convert(ViewRequest ask)
    {
        Plan plan = PlanFile.Read(ask.File);
        Scene scene = bench.Furnish(ask, plan);
        return new
        {
            Text = PlanWriter.Write(
                plan with
                {
                    Rooms =
                    [
                        .. plan.Rooms.Zip(scene.Rooms, (room, dealt) =>
                            room with
                            {
                                Purpose = dealt.Room.Purpose,
                                Style = dealt.Room.Style,
                            }
                        ),
                    ],
                },
                asJson: false
            ),
        };
    }

    public (object View, Dictionary<string, RoomTrace> Traces) Describe(Func<Action<Space, Recipe>, Scene> furnish)
    {
        Dictionary<string, RoomTrace> traces = [];
        Scene scene = furnish((space, recipe) => traces[space.Site.Room.Id] = new RoomTrace(space, recipe));
        ILookup<string?, Item> byRoom = scene.Items.ToLookup(item => item.Room);
        List<Room>[] near = PlanResolver.Neighbours([.. scene.Rooms.Select(room => room.Room)], 1);
        return (
            new
            {
                Rooms = scene
                    .Rooms.Select(
                        (room, i) =>
                            Describe(room, scene.WallThickness, near[i], byRoom[room.Room.Id], traces[room.Room.Id])
                    )
                    .ToArray(),
            },
            traces
        );
    }

    object Describe(SceneRoom furnished, double thickness, List<Room> near, IEnumerable<Item> items, RoomTrace trace)
    {
        Room room = furnished.Room;
        Vec2 origin = room.Outline[0];
        var edges = room
            .AllRings.SelectMany(ring =>
                Rings.Edges(ring).Select((edge, i) => (Ring: ring, Index: i, edge.From, edge.To))
            )
            .ToArray();
        Dictionary<string, int> order = trace.Ids.Select((id, i) => (id, i)).ToDictionary();
        return new
        {
            room.Id,
            room.Purpose,
            room.Outline,
            room.Holes,
            room.Floor,
            room.Height,
            room.Area,
            Finish = furnished.Finish is { } finish ? new { finish.Name, finish.Paint } : null,
            Ground = store.Parts(Shell.Floor(furnished, thickness, origin)),
            Walls = edges.Select(edge => Wall(edge.Ring, edge.Index, edge.From, edge.To)).ToArray(),
            Items = items.Select(Describe).ToArray(),
            trace.Zones,
            trace.Walkways,
            trace.Anchors,
            Omissions = furnished
                .Unmet.Where(unmet => unmet.What == "walkway")
                .Select(
                    object (unmet) =>
                        new
                        {
                            unmet.What,
                            unmet.Reason,
                            Unmet = true,
                            After = 0,
                            Rejected = Array.Empty<object>(),
                        }
                )
                .Concat(trace.Omissions),
        };

        object Wall(IReadOnlyList<Vec2> ring, int index, Vec2 from, Vec2 to)
        {
            bool inner = Enumerable
                .Range(1, 3)
                .Any(k =>
                    near.Append(room)
                        .Any(other =>
                            other.Contains(from + (to - from) * (k / 4.0) - (to - from).Unit.Inward * (thickness + 0.7))
                        )
                );
            return new
            {
                From = from,
                To = to,
                Inner = inner,
                Whole = store.Parts(Shell.Wall(furnished, thickness, origin, ring, index, room.Height)),
                Cut = store.Parts(
                    Shell.Wall(furnished, thickness, origin, ring, index, inner ? Math.Min(Waist, room.Height) : Kerb)
                ),
            };
        }

        object Describe(Item item)
        {
            Placement placed = trace.Items[order[item.Id]],
                holder = placed;
            while (holder.Host >= 0)
                holder = trace.Items[holder.Host];
            Pose pose = trace.InWorld(placed.Pose);
            Vec2 back = trace.InWorld(holder.Pose).Point(new Vec2(0, -holder.Body.Size.Z / 2));
            return new
            {
                item.Id,
                Prop = item.Prop.FullName,
                Mesh = store.Key(item.Prop),
                item.Position,
                item.Rotation,
                item.Scale,
                item.Mount,
                item.Parent,
                item.Use,
                item.Why,
                Order = order[item.Id],
                placed.Pin,
                Middle = pose.At.Rounded,
                Facing = Math.Round(pose.Forward.Heading, 3),
                Low = Portable.Round(placed.Pose.Y),
                High = Portable.Round(placed.Pose.Y + placed.Body.Size.Y),
                Footprint = trace.Corners(placed.Bounds),
                Rug = placed.IsRug,
                Overhead = holder.Mount == Mount.Ceiling,
                Wall = holder is { Mount: Mount.Wall, Pose.Y: > Kerb }
                    ? Enumerable.Range(0, edges.Length).MinBy(i => Rings.Distance(edges[i].From, edges[i].To, back))
                    : -1,
            };
        }
    }
}
