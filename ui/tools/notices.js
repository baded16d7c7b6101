// Reads `cargo metadata`, and prints the licences of everything that the two programs contain.
import { readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** @typedef {{ name: string, version: string, license: string | null, folder: string }} Part */
/** @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} Node */
/** @type {{ packages: (Part & { id: string, source: string | null, manifest_path: string })[], resolve: { nodes: Node[] } }} */
const { packages, resolve } = JSON.parse(readFileSync(0, 'utf8'));

const used = new Set(packages.filter(({ name }) => /^petschaft(-desktop)?$/.test(name)).map(({ id }) => id));
for (const id of used)
  for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? [])
    if (dep_kinds.some(({ kind }) => kind === null)) used.add(pkg);

/** @type {Part[]} */
const parts = [
  ...packages
    .filter(({ id, source }) => source && used.has(id))
    .map((one) => ({ ...one, folder: dirname(one.manifest_path) })),
  ...['svelte', '@fluent/bundle', '@tauri-apps/api']
    .map((name) => join('ui/node_modules', name))
    .map((folder) => ({ ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder })),
];

/** @type {Map<string, string[]>} */
const holders = new Map();
console.log('Petschaft contains the following works of others.\n');
for (const { name, version, license, folder } of parts) {
  console.log(`${name} ${version}: ${license ?? 'see below'}`);
  for (const file of readdirSync(folder, { recursive: true, withFileTypes: true })) {
    if (!file.isFile() || !/^(licen[sc]e|copying|notice)(?!.*\.(rs|js)$)/i.test(file.name)) continue;
    const text = readFileSync(join(file.parentPath, file.name), 'utf8').trim();
    holders.set(text, [...(holders.get(text) ?? []), name]);
  }
}
for (const [text, names] of holders) console.log(`\n${'='.repeat(79)}\n${[...new Set(names)].join(', ')}\n\n${text}`);
