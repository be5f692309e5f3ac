'use strict';
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { EDITORS, sandbox } = require('./sandbox');

test('Neovim, set up as the manual says', (t) => {
  const { home, project, orders, env, remove } = sandbox();
  t.after(remove);
  fs.cpSync(path.join(EDITORS, 'neovim/proxylint.lua'), path.join(home, '.config/nvim/plugin/proxylint.lua'));

  const run = spawnSync('nvim', ['--headless', '-n', orders, '-S', path.join(__dirname, 'neovim.lua')], {
    cwd: project,
    env,
    encoding: 'utf8',
    timeout: 180_000,
  });

  assert.equal(run.status, 0, run.stderr);
  assert.match(run.stderr, /passed: file changed outside/);
});
