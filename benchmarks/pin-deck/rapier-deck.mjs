// The pin deck in Rapier, with its default solver settings, under Node or in a page.

/** @import { ColliderDesc, CoefficientCombineRule, RigidBody } from "@dimforge/rapier3d-compat" */
/** @import { Hit, Material, Rapier, Ring, Scene, Vector } from "./scene" */

const SIDES = 16;

/** The two convex halves of a pin, which meet at its neck, about its centre of gravity. @param {Scene["pin"]} pin */
function pinHulls({ profile, height, crownRadius, centreOfGravity }) {
  const neck = profile.reduce((least, ring) => (ring.radius < least.radius ? ring : least));
  const crown = [1, 0.4].map((angle) => ({
    height: height - crownRadius * (1 - Math.cos(angle)),
    radius: crownRadius * Math.sin(angle),
  }));
  const points = (/** @type {Ring[]} */ rings) =>
    rings.flatMap((ring) =>
      Array.from({ length: SIDES }, (_, side) => (2 * Math.PI * side) / SIDES).flatMap((angle) => [
        ring.radius * Math.cos(angle),
        ring.height - centreOfGravity,
        ring.radius * Math.sin(angle),
      ]),
    );
  const body = profile.filter((ring) => ring.height < neck.height);
  const head = [...body.slice(-1), ...profile.filter((ring) => ring.height >= neck.height), ...crown];
  return [body, head].map((rings) => new Float32Array(points(rings)));
}

/** @param {Rapier} RAPIER @param {Scene} scene @param {Hit} shot */
function build(RAPIER, scene, shot) {
  const { ColliderDesc, RigidBodyDesc, CoefficientCombineRule } = RAPIER;
  const world = new RAPIER.World({ x: 0, y: -9.81, z: 0 });
  world.timestep = 1 / scene.hertz;

  // Rapier has a material for each collider, not each pair: the fixed ones and the ball overrule the pins'.
  /** @type {(shape: ColliderDesc, material: Material, rule: CoefficientCombineRule, body?: RigidBody) => void} */
  const attach = (shape, { friction, restitution }, rule, body) => {
    shape.setDensity(0).setFriction(friction).setRestitution(restitution);
    world.createCollider(shape.setFrictionCombineRule(rule).setRestitutionCombineRule(rule), body);
  };
  /** @param {Vector} at @param {number} mass @param {number} across @param {number} along */
  const dynamic = ({ x, y, z }, mass, across, along) =>
    RigidBodyDesc.dynamic()
      .setTranslation(x, y, z - scene.originZ)
      .setAdditionalMassProperties(
        mass,
        { x: 0, y: 0, z: 0 },
        { x: mass * across, y: mass * along, z: mass * across },
        { x: 0, y: 0, z: 0, w: 1 },
      );

  for (const { min, max, material } of scene.boxes) {
    const box = ColliderDesc.cuboid((max.x - min.x) / 2, (max.y - min.y) / 2, (max.z - min.z) / 2);
    box.setTranslation((min.x + max.x) / 2, (min.y + max.y) / 2, (min.z + max.z) / 2 - scene.originZ);
    attach(box, material, CoefficientCombineRule.Min);
  }

  const { position, velocity, spin } = shot.ball;
  const thrown = dynamic(position, scene.ball.mass, scene.ball.gyration, scene.ball.gyration);
  const ball = world.createRigidBody(thrown.setLinvel(velocity.x, velocity.y, velocity.z).setAngvel(spin));
  attach(ColliderDesc.ball(scene.ball.radius), scene.ball.material, CoefficientCombineRule.Average, ball);

  const { mass, centreOfGravity, transverseGyration, axialGyration, material } = scene.pin;
  const pins = shot.pins.map(({ at }) => {
    const pin = world.createRigidBody(dynamic({ ...at, y: centreOfGravity }, mass, transverseGyration, axialGyration));
    for (const hull of pinHulls(scene.pin)) {
      const shape = ColliderDesc.convexHull(hull);
      if (!shape) throw new Error("Rapier could not make a hull of the pin.");
      attach(shape, material, CoefficientCombineRule.Average, pin);
    }
    return pin;
  });
  return { world, ball, pins };
}

/**
 * Plays each shot, and gives the mean milliseconds of its steps, without building the scene, and of pins that were felled.
 * With `plain`, for 3 s. Otherwise for as many steps as ours took, dropping what reaches the pit, as ours does.
 * @param {Rapier} RAPIER @param {Scene} scene @param {Hit[]} shots @param {boolean} plain @param {() => number} milliseconds
 */
export function playRapier(RAPIER, scene, shots, plain, milliseconds) {
  const pitZ = scene.pitZ - scene.originZ;
  const isInPit = (/** @type {Vector} */ { y, z }) =>
    z < pitZ - (y < 0 ? scene.pin.bellyRadius : scene.pin.height - scene.pin.centreOfGravity);
  let [time, felled] = [0, 0];
  for (const shot of shots) {
    const { world, ball, pins } = build(RAPIER, scene, shot);
    const inPlay = new Set([ball, ...pins]);
    const start = milliseconds();
    for (let step = 0; step < (plain ? 3 * scene.hertz : shot.steps); step++) {
      world.step();
      // Not at every step, so that calls into WebAssembly are not charged to Rapier.
      if (plain || step % 8 > 0) continue;
      for (const body of inPlay) {
        if (isInPit(body.translation()) && inPlay.delete(body)) world.removeRigidBody(body);
      }
    }
    time += milliseconds() - start;
    felled += pins.filter((pin) => !inPlay.has(pin) || pin.translation().y < 0.9 * scene.pin.centreOfGravity).length;
    world.free();
  }
  return { milliseconds: time / shots.length, felled: felled / shots.length };
}

/**
 * The median of some rounds, after one to warm up.
 * @template {{ milliseconds: number }} Round
 * @param {number} rounds @param {() => Round | Promise<Round>} play
 */
export async function medianRound(rounds, play) {
  const results = [];
  for (let round = 0; round <= rounds; round++) results.push(await play());
  return /** @type {Round} */ (results.slice(1).sort((a, b) => a.milliseconds - b.milliseconds)[rounds >> 1]);
}
