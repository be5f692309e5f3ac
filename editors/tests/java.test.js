'use strict';
const assert = require('node:assert/strict');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { after, test } = require('node:test');
const { findJava } = require('../vscode/src/java');

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'proxylint-java-'));
after(() => fs.rmSync(folder, { recursive: true }));

function home(version) {
  const bin = path.join(folder, version, 'bin');
  fs.mkdirSync(bin, { recursive: true });
  fs.writeFileSync(path.join(bin, 'java'), `#!/bin/sh\necho 'openjdk version "${version}"' >&2\n`, { mode: 0o755 });
  return path.dirname(bin);
}

test('a Java that is too old is passed over', async () => {
  const bin = path.join(home('21.0.2'), 'bin');
  assert.equal(await findJava('', [undefined, home('1.8.0_402')], bin), path.join(bin, 'java'));
});

test('the message names the Java that is too old', async () => {
  await assert.rejects(findJava('', [home('1.8.0_402')], ''), /needs Java 17 or newer, but .* is Java 8\./);
});

test('the message says where there was no Java', async () => {
  await assert.rejects(findJava('', [], folder), /none in JAVA_HOME or on PATH/);
});

test('no other Java replaces the one that the user set', async () => {
  await assert.rejects(findJava(home('11.0.1'), [home('17')], ''), /is Java 11\./);
});

test('a relative folder on PATH is not used', async () => {
  await assert.rejects(findJava('', [], path.relative('.', path.join(home('17'), 'bin'))), /none in/);
});
