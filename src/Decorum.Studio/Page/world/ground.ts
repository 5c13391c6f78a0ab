/** The ground of a world's tiles, with its water and its roads. */
import {
  BufferAttribute,
  BufferGeometry,
  DoubleSide,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  PlaneGeometry,
  Vector3,
} from "three";
import type { Point, Tile, World } from "../model";
import { distance, inward, sub, unit } from "../points";
import { floats } from "../project/server";

export const land = new MeshLambertMaterial({ vertexColors: true });
/** For a tile that the last edit recomputed. */
export const touched = new MeshLambertMaterial({ vertexColors: true, emissive: "#c2560a", emissiveIntensity: 0.55 });
/** The offset draws a road over the ground that it lies on. */
const ribbon = (color: string): MeshBasicMaterial =>
  new MeshBasicMaterial({
    color,
    side: DoubleSide,
    polygonOffset: true,
    polygonOffsetFactor: -4,
    polygonOffsetUnits: -8,
  });
const track = ribbon("#e0cda2");
const newTrack = ribbon("#ff4d1a");
const water = new MeshLambertMaterial({ color: "#5b9cc0", transparent: true, opacity: 0.85 });

/** Metres above the ground. */
const roadLift = 0.4;
/** A road is drawn no narrower than the world's diagonal over this, so that it shows from afar. */
const diagonalOverRoad = 700;
/** The two triangles between one pair of a road's corners and the next. */
const quad = [0, 1, 2, 2, 1, 3];

function terrainOf(tile: Tile, { tileSize, cells, size }: World): BufferGeometry {
  const geometry = new PlaneGeometry(1, 1, cells, cells).deleteAttribute("uv");
  const corners = geometry.getAttribute("position");
  floats(tile.heights).forEach((y, i) => {
    const column = i % (cells + 1);
    const row = Math.floor(i / (cells + 1));
    // The last tiles end where the world does.
    const x = Math.min(size[0], tile.at[0] + (column * tileSize) / cells);
    const z = Math.min(size[1], tile.at[1] + (row * tileSize) / cells);
    corners.setXYZ(i, x, y, z);
  });
  geometry.setAttribute("normal", new BufferAttribute(floats(tile.normals), 3));
  geometry.setAttribute("color", new BufferAttribute(floats(tile.colours), 3));
  return geometry;
}

/** A level surface over each triangle that has a corner under water, if there is any. */
function waterOver(terrain: BufferGeometry, level: number): Mesh | null {
  const corners = terrain.getAttribute("position");
  const order = [...terrain.index!.array];
  const wet: number[] = [];
  for (let i = 0; i < order.length; i += 3) {
    const triangle = order.slice(i, i + 3);
    if (triangle.some((corner) => corners.getY(corner) < level)) wet.push(...triangle);
  }
  if (wet.length === 0) return null;
  const points = wet.map((corner) => new Vector3(corners.getX(corner), level, corners.getZ(corner)));
  const surface = new BufferGeometry().setFromPoints(points);
  surface.computeVertexNormals();
  return new Mesh(surface, water);
}

export function groundOf(tile: Tile, world: World): Mesh {
  const terrain = terrainOf(tile, world);
  const ground = new Mesh(terrain, land);
  const surface = waterOver(terrain, world.water ?? -Infinity);
  if (surface) ground.add(surface);
  return ground;
}

export function roadOf(road: World["roads"][number], world: World): Mesh {
  const width = Math.max(road.width, distance([0, 0], world.size) / diagonalOverRoad);
  const flat = road.points.map(([x, , z]): Point => [x, z]);
  const corners = road.points.flatMap(([x, y, z], i) => {
    const before = flat[i - 1] ?? flat[i]!;
    const after = flat[i + 1] ?? flat[i]!;
    const [dx, dz] = inward(unit(sub(after, before)));
    return [-0.5, 0.5].map((side) => new Vector3(x + dx * side * width, y + roadLift, z + dz * side * width));
  });
  const triangles = road.points.slice(1).flatMap((_, leg) => quad.map((corner) => 2 * leg + corner));
  const geometry = new BufferGeometry().setFromPoints(corners).setIndex(triangles);
  return new Mesh(geometry, road.changed ? newTrack : track);
}
