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
from shapely.geometry import MultiPoint, Point, Polygon, shape
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient
from shapely.ops import unary_union

# Metres between the points of a path. Decorum looks every 0.25 m, so this is a quarter of its queries.
INTERVAL = 1.0


def visible(eye: np.ndarray, walls: np.ndarray, reach: float) -> Polygon:
    """An angular sweep over the walls within reach that face the eye, with a ray on each side of every corner."""
    start, run = walls[:, 0] - eye, walls[:, 1] - walls[:, 0]
    share = np.clip(-(start * run).sum(1) / (run * run).sum(1), 0, 1)
    near = (np.hypot(*(start + share[:, None] * run).T) < reach) & (np.cross(start, run) > 0)
    start, run = start[near], run[near]
    corners = np.arctan2(*np.concatenate([start, start + run]).T[::-1])
    angles = np.unique(np.concatenate([corners - 1e-6, corners + 1e-6, np.linspace(-math.pi, math.pi, 32, endpoint=False)]))
    rays = np.stack([np.cos(angles), np.sin(angles)], 1)
    with np.errstate(divide="ignore", invalid="ignore"):
        closing = np.cross(rays[:, None], run)
        far, along = np.cross(start, run) / closing, np.cross(start, rays[:, None]) / closing
    lengths = np.where((far > 0) & (along >= 0) & (along <= 1), far, np.inf).min(1, initial=reach * 1.01)
    return Polygon(eye + rays * lengths[:, None]).buffer(0)


def cone(eye: np.ndarray, first: float, last: float, reach: float) -> np.ndarray:
    angles = np.linspace(first, last, 2 + int(abs(last - first) / 0.2))
    return np.vstack([eye, eye + reach * np.stack([np.cos(angles), np.sin(angles)], 1)])


def seen_from(path: np.ndarray, walls: np.ndarray, fov: float, reach: float) -> BaseGeometry:
    parts, half = [], math.radians(fov) / 2
    headings = [math.atan2(run[1], run[0]) for run in np.diff(path, axis=0)]
    for i, heading in enumerate(headings):
        eyes = np.linspace(path[i], path[i + 1], 1 + math.ceil(math.dist(path[i], path[i + 1]) / INTERVAL))
        views = [visible(eye, walls, reach) for eye in eyes]
        swept = MultiPoint(np.vstack([cone(eye, heading - half, heading + half, reach) for eye in path[i:i + 2]])).convex_hull
        parts.append(unary_union(views).intersection(swept))
        if i + 1 < len(headings):
            ends = sorted([heading, heading + math.remainder(headings[i + 1] - heading, math.tau)])
            parts.append(views[-1].intersection(Polygon(cone(eyes[-1], ends[0] - half, ends[1] + half, reach))))
    return unary_union(parts)


def polygons(area: BaseGeometry) -> list[Polygon]:
    return [part for part in getattr(area, "geoms", [area]) if isinstance(part, Polygon) and part.area > 0.5]


def spots(regions: list[Polygon], count: int) -> list[Point]:
    """A point in each of the largest regions, and if they are too few, more in what is left of the largest."""
    found: list[Point] = []
    while regions and len(found) < count:
        regions = sorted(regions, key=lambda region: -region.area)
        found.append(regions[0].representative_point())
        regions = regions[1:] or polygons(regions[0].difference(found[-1].buffer(2)))
    return found


def main(level_file: str, loot_file: str, shared: str, unique: str, unseen: str, overlap: str) -> None:
    with open(level_file, encoding="utf-8") as first, open(loot_file, encoding="utf-8") as second:
        drawn, loot = json.load(first), json.load(second)
    drawn = drawn.get("features", [drawn])[0]
    level = shape(drawn.get("geometry", drawn))
    rings = [np.array(ring.coords) for part in map(orient, polygons(level)) for ring in [part.exterior, *part.interiors]]
    walls = np.concatenate([np.stack([ring[:-1], ring[1:]], 1) for ring in rings])

    start = time.perf_counter()
    seen = [seen_from(np.array(path["points"]), walls, loot["view"]["fov"], loot["view"]["range"]) for path in loot["paths"]]
    regions: list[tuple[Polygon, set[int]]] = [(part, set()) for part in polygons(level)]
    for i, view in enumerate(seen):
        regions = [(part, viewers | more) for region, viewers in regions for piece, more in [(region.intersection(view), {i}), (region.difference(view), set())] for part in polygons(piece)]
    allowed = 1 + math.ceil(float(overlap) * (len(seen) - 1))
    items = spots([region for region, viewers in regions if len(viewers) == len(seen)], int(shared)) + spots([region for region, viewers in regions if not viewers], int(unseen))
    for i in range(len(seen)):
        items += spots([region for region, viewers in regions if i in viewers and len(viewers) <= allowed], int(unique))
    milliseconds = 1000 * (time.perf_counter() - start)
    rings = [[list(ring.coords)[:-1] for part in map(orient, polygons(view)) for ring in [part.exterior, *part.interiors]] for view in seen]
    print(json.dumps({"milliseconds": milliseconds, "seen": rings, "items": len(items)}))


if __name__ == "__main__":
    main(*sys.argv[1:])
