// The line of line.js for Eclipse SUMO, with a rail signal in moving block mode at each joint.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { LINE, TRACK, upTo } from './line.js';

const SPEED = (LINE.speed / 3.6).toFixed(2);

function element(name, attributes, children = []) {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${children.join('\n')}</${name}>`;
}

function files() {
  const tracks = upTo(LINE.tracks);
  const node = (i) =>
    element('node', { id: i, x: i * TRACK, y: 0, type: i % LINE.tracks === 0 ? 'priority' : 'rail_signal' });
  const edge = (i) => element('edge', { id: `e${i}`, from: i, to: i + 1, speed: SPEED, allow: 'rail' });
  const stop = (i) => element('stop', { lane: `e${i}_0`, endPos: TRACK / 2, duration: LINE.dwell });
  const train = (i) =>
    element('vehicle', { id: i, type: 'train', route: 'east', depart: i * LINE.headway, departSpeed: 0 });
  const kind = { vClass: 'rail', carFollowModel: 'Rail', trainType: 'ICE3', speedFactor: 1, speedDev: 0 };
  return {
    nodes: element('nodes', {}, upTo(LINE.tracks + 1).map(node)),
    edges: element('edges', {}, tracks.map(edge)),
    routes: element('routes', {}, [
      element('vType', { id: 'train', length: LINE.length, maxSpeed: SPEED, ...kind }),
      element('route', { id: 'east', edges: tracks.map((i) => `e${i}`).join(' ') }, tracks.map(stop)),
      ...upTo(LINE.trains).map(train),
    ]),
  };
}

/** Train steps a second, by SUMO's own count. Null if it is not installed. */
export function rateOfSumo() {
  const cwd = mkdtempSync(path.join(tmpdir(), 'l3sim-sumo-'));
  // Without validation, SUMO does not look for schemas on the network.
  const run = (program, words) =>
    execFileSync(program, `${words} --xml-validation never`.split(' '), { cwd, encoding: 'utf8', stdio: 'pipe' });
  try {
    for (const [name, text] of Object.entries(files())) writeFileSync(path.join(cwd, `${name}.xml`), text);
    run('netconvert', '--node-files nodes.xml --edge-files edges.xml --output-file net.xml');
    const told = run(
      'sumo',
      `--net-file net.xml --route-files routes.xml --step-length 0.1 --end ${LINE.duration} --railsignal-moving-block ` +
        '--time-to-teleport -1 --no-step-log --duration-log.statistics --xml-validation.net never --xml-validation.routes never',
    );
    return Number(/UPS: ([\d.]+)/.exec(told)[1]);
  } catch (error) {
    if (error.code === 'ENOENT') return null;
    throw error;
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
