// Bakes a Recast navmesh of each scene.glb, with and without its items, and prints what the items cut off.
// Usage: node navmesh.mjs FOLDER..., where each folder has a scene.json and a scene.glb.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { init, NavMeshQuery } from "../../artifacts/node/node_modules/recast-navigation/index.mjs";
import { generateSoloNavMesh } from "../../artifacts/node/node_modules/recast-navigation/generators.mjs";

const passable = ["marker", "walk-over", "walk-through", "curtain"];
const cellsInRadius = 3;
const cellHeight = 0.1;
const climb = 0.3;
const slope = 45;
const longestPath = 4096;

/** Metres between the points of a room's floor at which a navmesh is looked for. */
const sampleStep = 0.25;

/** A navmesh that is higher than this over a room's floor is on top of something. */
const floorSlack = 0.45;

function readGlb(path) {
  const bytes = readFileSync(path);
  const jsonEnd = 20 + bytes.readUInt32LE(12);
  const gltf = JSON.parse(bytes.toString("utf8", 20, jsonEnd));
  const buffer = new Uint8Array(bytes.subarray(jsonEnd + 8)).buffer;
  const arrayTypes = { 5121: Uint8Array, 5123: Uint16Array, 5125: Uint32Array, 5126: Float32Array };
  const read = (index) => {
    const { bufferView, byteOffset = 0, componentType, count, type } = gltf.accessors[index];
    const start = (gltf.bufferViews[bufferView].byteOffset ?? 0) + byteOffset;
    return new arrayTypes[componentType](buffer, start, type === "VEC3" ? 3 * count : count);
  };
  return { gltf, read };
}

/** Takes a point of a node to its parent's frame. */
function place({ translation = [0, 0, 0], rotation = [0, 0, 0, 1], scale = [1, 1, 1] }, point) {
  const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
  const scaled = point.map((value, axis) => value * scale[axis]);
  const once = cross(rotation, scaled);
  const twice = cross(rotation, once);
  return scaled.map((value, axis) => value + 2 * (rotation[3] * once[axis] + twice[axis]) + translation[axis]);
}

/** The triangles, in the world, of every node whose name is not in a set. */
function triangles({ gltf, read }, leftOut) {
  const positions = [];
  const indices = [];
  const visit = (index, parents) => {
    const node = gltf.nodes[index];
    const frames = [node, ...parents];
    const isSolid = node.mesh !== undefined && !leftOut.has(node.name);
    for (const primitive of isSolid ? gltf.meshes[node.mesh].primitives : []) {
      const first = positions.length / 3;
      const corners = read(primitive.attributes.POSITION);
      for (let i = 0; i < corners.length; i += 3) {
        const corner = [corners[i], corners[i + 1], corners[i + 2]];
        positions.push(...frames.reduce((point, frame) => place(frame, point), corner));
      }
      for (const corner of read(primitive.indices)) indices.push(first + corner);
    }
    for (const child of node.children ?? []) visit(child, frames);
  };
  for (const root of gltf.scenes[0].nodes) visit(root, []);
  return { positions, indices };
}

function boundsOf(positions) {
  const low = [Infinity, Infinity, Infinity];
  const high = [-Infinity, -Infinity, -Infinity];
  positions.forEach((value, i) => {
    low[i % 3] = Math.min(low[i % 3], value);
    high[i % 3] = Math.max(high[i % 3], value);
  });
  return [low, high];
}

function bake(scene, { positions, indices }, bounds) {
  const cellSize = scene.characterRadius / cellsInRadius;
  const { success, navMesh, error } = generateSoloNavMesh(positions, indices, {
    bounds,
    cs: cellSize,
    ch: cellHeight,
    walkableRadius: cellsInRadius,
    walkableHeight: Math.round(scene.characterHeight / cellHeight),
    walkableClimb: Math.round(climb / cellHeight),
    walkableSlopeAngle: slope,
    // Small islands are kept, so that a room behind a door that is too narrow can still be judged.
    minRegionArea: 0,
  });
  if (!success) throw new Error(error);
  return { navMesh, query: new NavMeshQuery(navMesh, { maxNodes: 65535 }) };
}

function contains(ring, x, z) {
  const crossings = ring.filter(([x1, z1], i) => {
    const [x2, z2] = ring[(i + 1) % ring.length];
    return z1 > z !== z2 > z && x < x1 + ((z - z1) * (x2 - x1)) / (z2 - z1);
  });
  return crossings.length % 2 === 1;
}

/** The nearest point of a navmesh to a point of a floor, if there is one within some metres. */
function onNavmesh(query, point, within) {
  const halfExtents = { x: within, y: floorSlack, z: within };
  const { nearestRef, nearestPoint } = query.findNearestPoly(point, { halfExtents });
  const isNear = nearestRef !== 0 && Math.hypot(nearestPoint.x - point.x, nearestPoint.z - point.z) <= within;
  return isNear ? { ...nearestPoint, ref: nearestRef } : null;
}

function hasPath(query, from, to) {
  if (from === null || to === null) return false;
  const { success, polys } = query.findPath(from.ref, to.ref, from, to, { maxPathPolys: longestPath });
  const isWhole = success && polys.size > 0 && polys.get(polys.size - 1) === to.ref;
  polys.destroy();
  return isWhole;
}

function* floorPoints(room) {
  const xs = room.outline.map(([x]) => x);
  const zs = room.outline.map(([, z]) => z);
  for (let x = Math.min(...xs) + sampleStep / 2; x < Math.max(...xs); x += sampleStep) {
    for (let z = Math.min(...zs) + sampleStep / 2; z < Math.max(...zs); z += sampleStep) {
      if (contains(room.outline, x, z)) yield { x, y: room.floor ?? 0, z };
    }
  }
}

/** Where a character stands in a room on coming over an edge, with the name and the tags of that way. */
function standingAt(room, way, middle, direction, radius) {
  const length = Math.hypot(...direction);
  const sides = [1, -1].map((sign) => middle.map((value, axis) => value + (sign * radius * direction[axis]) / length));
  const [x, z] = sides.find(([x, z]) => contains(room.outline, x, z)) ?? middle;
  return { id: way.id, tags: way.tags ?? [], point: { x, y: room.floor ?? 0, z } };
}

function waysOf(scene, room) {
  const radius = scene.characterRadius;
  const doors = room.openings
    .filter((opening) => opening.kind !== "window")
    .map((door) => {
      const { from, to } = door;
      const middle = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
      return standingAt(room, door, middle, [from[1] - to[1], to[0] - from[0]], radius);
    });
  const landings = (scene.stairs ?? [])
    .filter((stair) => stair.rooms.includes(room.id))
    .map((stair) => {
      const [near, far] = stair.rooms[0] === room.id ? [stair.from, stair.to] : [stair.to, stair.from];
      return standingAt(room, stair, near, [near[0] - far[0], near[1] - far[1]], radius);
    });
  return [...doors, ...landings];
}

/** The rooms that have a path from the entrance, and the pairs of a room's ways that have one between them. */
function survey(scene, { navMesh, query }) {
  const rooms = new Set();
  const crossings = new Set();
  const at = (way) => onNavmesh(query, way.point, scene.characterRadius);
  const entrance = at(scene.rooms.flatMap((room) => waysOf(scene, room)).find((way) => way.tags.includes("entrance")));
  for (const room of scene.rooms) {
    const tried = new Set();
    for (const point of floorPoints(room)) {
      const goal = onNavmesh(query, point, sampleStep);
      if (goal === null || !contains(room.outline, goal.x, goal.z) || tried.has(goal.ref)) continue;
      tried.add(goal.ref);
      if (hasPath(query, entrance, goal)) {
        rooms.add(room.id);
        break;
      }
    }

    const ways = waysOf(scene, room);
    ways.forEach((first, index) => {
      for (const second of ways.slice(index + 1).filter((second) => hasPath(query, at(first), at(second))))
        crossings.add(`${room.id} from ${first.id} to ${second.id}`);
    });
  }
  query.destroy();
  navMesh.destroy();
  return { rooms, crossings };
}

function judge(folder) {
  const scene = JSON.parse(readFileSync(join(folder, "scene.json"), "utf8"));
  const glb = readGlb(join(folder, "scene.glb"));
  const idsOf = (things) => things.map((thing) => thing.id);
  const withTag = (things, tags) => things.filter((thing) => thing.tags?.some((tag) => tags.includes(tag)));
  const openings = scene.rooms.flatMap((room) => room.openings);
  const shutDoors = idsOf(withTag(openings, ["secret", "barred"]));

  // Both bakes have one grid of voxels, so that only the items differ.
  const shell = triangles(glb, new Set([...shutDoors, ...idsOf(scene.items)]));
  const whole = triangles(glb, new Set([...shutDoors, ...idsOf(withTag(scene.items, passable))]));
  const bounds = boundsOf(whole.positions);
  const empty = survey(scene, bake(scene, shell, bounds));
  const furnished = survey(scene, bake(scene, whole, bounds));

  const lost = (kind) => [...empty[kind]].filter((name) => !furnished[kind].has(name));
  return {
    folder,
    rooms: scene.rooms.length,
    reachedWhenEmpty: empty.rooms.size,
    crossingsWhenEmpty: empty.crossings.size,
    lostRooms: lost("rooms"),
    lostCrossings: lost("crossings"),
  };
}

await init();
for (const folder of process.argv.slice(2)) console.log(JSON.stringify(judge(folder)));
