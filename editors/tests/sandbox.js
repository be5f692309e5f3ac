// A throwaway home folder with the jar installed and a copy of the sample project.
'use strict';
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const EDITORS = path.join(__dirname, '..');

function sandbox() {
  // With a space, which commands and URIs must survive.
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'proxylint editors ')));
  const project = path.join(home, 'shop');
  fs.cpSync(path.join(__dirname, 'shop'), project, { recursive: true });
  fs.cpSync(path.join(EDITORS, '../cli/target/proxylint.jar'), path.join(home, '.proxylint/proxylint.jar'));
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('XDG_'));
  return {
    home,
    project,
    orders: path.join(project, 'src/main/java/shop/Orders.java'),
    env: { ...Object.fromEntries(inherited), HOME: home },
    remove: () => fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 }),
  };
}

/** Resolves with the first match in what a process prints, and fails if it ends before. */
function printed(child, pattern) {
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      const match = pattern.exec((output += chunk));
      if (match) {
        resolve(match);
      }
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('error', reject);
    child.on('close', () => reject(new Error(`ended without ${pattern}:\n${output}`)));
  });
}

module.exports = { EDITORS, sandbox, printed };
