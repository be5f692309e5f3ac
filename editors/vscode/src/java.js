// Finds a Java that can run the server.
'use strict';
const { execFile } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const OLDEST = 17;
const EXECUTABLE = process.platform === 'win32' ? 'java.exe' : 'java';

/** The major version in what `java -version` prints, or undefined. Java 8 calls itself 1.8. */
function majorVersion(output) {
  const found = /version "(?:1\.)?(\d+)/.exec(output);
  return found ? Number(found[1]) : undefined;
}

function versionOf(java) {
  return new Promise((resolve) => {
    execFile(java, ['-version'], { timeout: 30_000 }, (error, stdout, stderr) =>
      resolve(error ? undefined : majorVersion(stderr + stdout)),
    );
  });
}

/**
 * The path of a Java executable that is new enough.
 *
 * @param {string} chosen the home that the user set, or ''; no other is tried in its place
 * @param {(string | undefined)[]} homes others to try, before the folders of `searchPath`
 * @param {string} searchPath as in PATH
 * @throws {Error} with a message for the user
 */
async function findJava(chosen, homes, searchPath) {
  const inHome = (home) => path.join(home, 'bin', EXECUTABLE);
  const onPath = searchPath.split(path.delimiter).map((folder) => path.join(folder, EXECUTABLE));
  const candidates = chosen ? [inHome(chosen)] : [...homes.filter(Boolean).map(inHome), ...onPath];
  const refused = [];
  // A relative path would run a program of the opened project.
  for (const java of new Set(candidates.filter((it) => path.isAbsolute(it) && fs.existsSync(it)))) {
    const version = await versionOf(java);
    if (version >= OLDEST) {
      return java;
    }
    refused.push(version ? `${java} is Java ${version}` : `${java} does not run`);
  }
  const nothing = chosen ? `there is no ${inHome(chosen)}` : 'there is none in JAVA_HOME or on PATH';
  throw new Error(
    `proxylint needs Java ${OLDEST} or newer, but ${refused.join(' and ') || nothing}. ` +
      'Set proxylint.java.home to the folder of one.',
  );
}

module.exports = { findJava };
