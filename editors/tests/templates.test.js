// IntelliJ and Eclipse are not run. These tests run the command that each would start.
'use strict';
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { EDITORS, sandbox, printed } = require('./sandbox');

const read = (file) => fs.readFileSync(path.join(EDITORS, file), 'utf8');

const COMMANDS = {
  IntelliJ: (home) => JSON.parse(read('intellij/template.json')).programArgs.default.replace('$USER_HOME$', home),
  Eclipse: (home) =>
    ['LOCATION', 'TOOL_ARGUMENTS']
      .map((key) => new RegExp(`ATTR_${key}" value="([^"]*)"`).exec(read('eclipse/proxylint.launch'))[1])
      .join(' ')
      .replaceAll('&quot;', '"')
      .replace('${system_path:java}', 'java')
      .replace('${system_property:user.home}', home),
};

for (const [editor, command] of Object.entries(COMMANDS)) {
  test(`the command for ${editor} serves findings and exits cleanly`, { timeout: 90_000 }, async (t) => {
    const { home, project, remove } = sandbox();
    const server = spawn('sh', ['-c', `exec ${command(home)}`]);
    t.after(() => {
      server.kill();
      remove();
    });
    const send = (message) => {
      const json = JSON.stringify({ jsonrpc: '2.0', ...message });
      server.stdin.write(`Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`);
    };

    const workspaceFolders = [{ uri: pathToFileURL(project).href, name: 'shop' }];
    send({ id: 1, method: 'initialize', params: { rootUri: null, capabilities: {}, workspaceFolders } });
    send({ method: 'initialized', params: {} });
    const { input } = await printed(server, /"code":"SelfInvokedTransaction"/);
    assert.match(input, /^Content-Length: /);

    send({ id: 2, method: 'shutdown' });
    send({ method: 'exit' });
    assert.deepEqual(await once(server, 'exit'), [0, null]);
  });
}
