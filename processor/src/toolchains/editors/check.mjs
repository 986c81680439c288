// Has the real tools judge schema.json and settings.md. What the YAML language server inserts for
// each key goes into the folder completed, for optgen to load.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import Ajv from 'ajv/dist/2020.js';
import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { createMessageConnection } from 'vscode-jsonrpc/node';

const schema = JSON.parse(readFileSync('schema.json', 'utf8'));
const server = spawn('node', ['node_modules/yaml-language-server/bin/yaml-language-server', '--stdio']);
const connection = createMessageConnection(server.stdout, server.stdin);
const waitingForMarks = new Map();
let opened = 0;

before(async () => {
  // With its stores switched off, the server stays off the network.
  const yaml = { validate: true, completion: true, schemaStore: { enable: false }, kubernetesCRDStore: { enable: false } };
  connection.onRequest('workspace/configuration', ({ items }) => items.map((item) => (item.section === 'yaml' ? yaml : {})));
  connection.onRequest('client/registerCapability', () => null);
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => waitingForMarks.get(uri)?.(diagnostics));
  connection.listen();
  await connection.sendRequest('initialize', { processId: process.pid, rootUri: null, capabilities: {} });
  await connection.sendNotification('initialized', {});
});

after(() => {
  connection.dispose();
  server.kill();
});

// Opens a file, and gives what the editor marks in it and what it suggests at its end.
async function edit(content) {
  const uri = pathToFileURL(`${opened++}.yaml`).href;
  const text = `# yaml-language-server: $schema=schema.json\n${content}`;
  const marked = new Promise((resolve) => waitingForMarks.set(uri, resolve));
  await connection.sendNotification('textDocument/didOpen', { textDocument: { uri, languageId: 'yaml', version: 1, text } });
  const marks = (await marked).map((mark) => mark.message);
  const lines = text.split('\n');
  const position = { line: lines.length - 1, character: lines.at(-1).length };
  const { items } = await connection.sendRequest('textDocument/completion', { textDocument: { uri }, position });
  return { marks, items, labels: items.map((item) => item.label) };
}

// What a snippet leaves behind if the user accepts each proposal.
const accepted = (snippet) =>
  snippet.replace(/\$\{\d+:((?:\\.|[^\\}])*)\}|\$\d+/g, (_, proposal) => proposal ?? '').replace(/\\([$}\\])/g, '$1');

test('each key is offered once, and what it inserts is kept for loading', async () => {
  mkdirSync('completed');
  for (const [start, indent, group] of [['', '', schema], ['main-pool:\n  ', '  ', schema.properties['main-pool']]]) {
    const keys = (await edit(start)).items.filter((item) => item.kind === 10);
    assert.deepEqual(keys.map((item) => item.label), Object.keys(group.properties));
    for (const key of keys) {
      assert.match(key.label, /^[a-z-]+$/);
      const text = start + accepted(key.insertText).replaceAll('\n', `\n${indent}`);
      // A list without a suggested default is left for the user to fill in.
      writeFileSync(`completed/${key.label}.yaml`, text.replace(/\n *- *$/, ''));
    }
  }
  assert.match(readFileSync('completed/main-pool.yaml', 'utf8'), /max-size: 10/);
});

test('each value is offered once', async () => {
  assert.deepEqual((await edit('dry-run: ')).labels.sort(), ['false', 'null', 'true']);
  assert.deepEqual((await edit('mode: ')).labels.sort(), ['FAST', 'VERY_SAFE', 'null']);
});

test('only what optgen refuses is marked', async () => {
  const good = ['token: ${TOKEN}', 'dry-run: yes', 'dryRun: 1', 'mode: very_safe', 'mainPool: {maxSize: 5}', 'host: a.b'];
  const bad = ['token: short', 'dry-run: maybe', 'maxUsers: 0', 'mode: slow', 'mainPool: {maxSize: x}', 'host: A'];
  for (const text of [...good, ...bad]) {
    assert.equal((await edit(text)).marks.length > 0, bad.includes(text), text);
  }
});

test('Ajv takes the schema, with its patterns', () => {
  const validate = new Ajv({ allowUnionTypes: true }).compile(schema);
  assert.ok(validate({ host: 'a.b', 'loose-range': 'a-b', token: '${T}' }));
  assert.ok(!validate({ host: 'A' }));
});

test('the URLs of the page are whole', () => {
  const html = micromark(readFileSync('settings.md', 'utf8'), { extensions: [gfm()], htmlExtensions: [gfmHtml()] });
  assert.ok(html.includes('href="https://example.com/pool_size?a=1&amp;b=~2"'), html);
  assert.ok(html.includes('>www.example.com/a_b<'), html);
});
