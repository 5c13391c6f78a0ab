"""Loot by sight as Tremblay and Verbrugge describe it, in Shapely.

Usage: loot.py LEVEL.geojson loot.json SHARED UNIQUE UNSEEN OVERLAP. The paths and the view come from loot.json.
Along each segment, point visibility polygons are merged and cut by the swept field of view. Items go to the largest
regions that the right paths see. Prints the time, the rings of what each path sees, and the number of items, as JSON.
"""
import json
import math
import sys
import time

import numpy as np
from shapely.geometry import LinearRing, MultiPoint, Point, Polygon, shape
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient
from shapely.ops import unary_union

# Metres between the points of a path. Decorum looks every 0.25 m, so this is a quarter of its queries.
INTERVAL = 1.0
# Radians between a corner and the ray on each side of it.
GRAZE = 1e-6
# Rays all round, which bound a view where no wall does. They go a little past the range, which a cone then cuts.
OPEN_RAYS = 32
OVERSHOOT = 1.01
# Radians between the points of a cone's arc.
ARC_STEP = 0.2
# Decorum's defaults: the square metres of the least region, and the metres between items.
LEAST_AREA = 0.5
SPACING = 2

# A part of the level, with the paths that see it.
Region = tuple[Polygon, set[int]]


def visible(eye: np.ndarray, walls: np.ndarray, reach: float) -> Polygon:
    """An angular sweep over the walls within reach that face the eye, with a ray on each side of every corner."""
    start, run = walls[:, 0] - eye, walls[:, 1] - walls[:, 0]
    share = np.clip(-(start * run).sum(1) / (run * run).sum(1), 0, 1)
    distance = np.hypot(*(start + share[:, None] * run).T)
    near = (distance < reach) & (np.cross(start, run) > 0)
    start, run = start[near], run[near]

    ends = np.concatenate([start, start + run])
    corners = np.arctan2(ends[:, 1], ends[:, 0])
    all_round = np.linspace(-math.pi, math.pi, OPEN_RAYS, endpoint=False)
    angles = np.unique(np.concatenate([corners - GRAZE, corners + GRAZE, all_round]))
    rays = np.stack([np.cos(angles), np.sin(angles)], 1)
    with np.errstate(divide="ignore", invalid="ignore"):
        closing = np.cross(rays[:, None], run)
        far = np.cross(start, run) / closing
        along = np.cross(start, rays[:, None]) / closing
    hits = (far > 0) & (along >= 0) & (along <= 1)
    lengths = np.where(hits, far, np.inf).min(1, initial=reach * OVERSHOOT)
    return Polygon(eye + rays * lengths[:, None]).buffer(0)


def cone(eye: np.ndarray, first: float, last: float, reach: float) -> np.ndarray:
    angles = np.linspace(first, last, 2 + int(abs(last - first) / ARC_STEP))
    return np.vstack([eye, eye + reach * np.stack([np.cos(angles), np.sin(angles)], 1)])


def seen_from(path: np.ndarray, walls: np.ndarray, fov: float, reach: float) -> BaseGeometry:
    parts = []
    half = math.radians(fov) / 2
    headings = [math.atan2(run[1], run[0]) for run in np.diff(path, axis=0)]
    for i, heading in enumerate(headings):
        eyes = np.linspace(path[i], path[i + 1], 1 + math.ceil(math.dist(path[i], path[i + 1]) / INTERVAL))
        views = [visible(eye, walls, reach) for eye in eyes]
        cones = [cone(eye, heading - half, heading + half, reach) for eye in path[i:i + 2]]
        swept = MultiPoint(np.vstack(cones)).convex_hull
        parts.append(unary_union(views).intersection(swept))
        if i + 1 < len(headings):
            # At a corner of the path, the view turns the short way to the next heading.
            ends = sorted([heading, heading + math.remainder(headings[i + 1] - heading, math.tau)])
            parts.append(views[-1].intersection(Polygon(cone(eyes[-1], ends[0] - half, ends[1] + half, reach))))
    return unary_union(parts)


def polygons(area: BaseGeometry) -> list[Polygon]:
    return [part for part in getattr(area, "geoms", [area]) if isinstance(part, Polygon) and part.area > LEAST_AREA]


def spots(regions: list[Polygon], count: int) -> list[Point]:
    """A point in each of the largest regions, and if they are too few, more in what is left of the largest."""
    found: list[Point] = []
    while regions and len(found) < count:
        regions = sorted(regions, key=lambda region: -region.area)
        found.append(regions[0].representative_point())
        regions = regions[1:] or polygons(regions[0].difference(found[-1].buffer(SPACING)))
    return found


def rings_of(area: BaseGeometry) -> list[LinearRing]:
    return [ring for part in map(orient, polygons(area)) for ring in [part.exterior, *part.interiors]]


def walls_of(level: BaseGeometry) -> np.ndarray:
    rings = [np.array(ring.coords) for ring in rings_of(level)]
    return np.concatenate([np.stack([ring[:-1], ring[1:]], 1) for ring in rings])


def regions_of(level: BaseGeometry, seen: list[BaseGeometry]) -> list[Region]:
    """The level, cut by what each path sees."""
    regions: list[Region] = [(part, set()) for part in polygons(level)]
    for i, view in enumerate(seen):
        pieces: list[Region] = []
        for region, viewers in regions:
            pieces += [(part, viewers | {i}) for part in polygons(region.intersection(view))]
            pieces += [(part, viewers) for part in polygons(region.difference(view))]
        regions = pieces
    return regions


def place(regions: list[Region], paths: int, shared: int, unique: int, unseen: int, overlap: float) -> list[Point]:
    items = spots([region for region, viewers in regions if len(viewers) == paths], shared)
    items += spots([region for region, viewers in regions if not viewers], unseen)
    allowed = 1 + math.ceil(overlap * (paths - 1))
    for i in range(paths):
        items += spots([region for region, viewers in regions if i in viewers and len(viewers) <= allowed], unique)
    return items


def read(path: str) -> dict:
    with open(path, encoding="utf-8") as file:
        return json.load(file)


def main(level_file: str, loot_file: str, shared: str, unique: str, unseen: str, overlap: str) -> None:
    drawn = read(level_file)
    feature = drawn.get("features", [drawn])[0]
    level = shape(feature.get("geometry", feature))
    walls = walls_of(level)
    loot = read(loot_file)
    fov, reach = loot["view"]["fov"], loot["view"]["range"]

    start = time.perf_counter()
    seen = [seen_from(np.array(path["points"]), walls, fov, reach) for path in loot["paths"]]
    items = place(regions_of(level, seen), len(seen), int(shared), int(unique), int(unseen), float(overlap))
    milliseconds = 1000 * (time.perf_counter() - start)

    rings = [[list(ring.coords)[:-1] for ring in rings_of(view)] for view in seen]
    print(json.dumps({"milliseconds": milliseconds, "seen": rings, "items": len(items)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
