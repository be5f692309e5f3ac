// The packed extension in real VS Code: code-server, driven through headless Chromium.
// With SCREENSHOT set to a file name, it also takes the picture for the manual.
'use strict';
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { after, before, test } = require('node:test');
const { chromium } = require('playwright-core');
const { EDITORS, sandbox, printed } = require('./sandbox');

const { home, project, orders, env, remove } = sandbox();
const data = path.join(home, 'data');
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Light Modern',
  'files.autoSave': 'off',
  'editor.minimap.enabled': false,
  'editor.autoClosingBrackets': 'never',
  'editor.quickSuggestions': { other: false },
  'editor.suggestOnTriggerCharacters': false,
};
let server, browser, page;

function writeSettings(scope, settings) {
  fs.mkdirSync(path.join(data, scope), { recursive: true });
  fs.writeFileSync(path.join(data, scope, 'settings.json'), JSON.stringify(settings));
}

before(async () => {
  writeSettings('User', SETTINGS);
  writeSettings('Machine', {});
  const codeServer = [
    path.join(process.env.PROXYLINT_EDITORS, 'node_modules/code-server/out/node/entry.js'),
    ...['--user-data-dir', data, '--extensions-dir', path.join(home, 'extensions')],
    ...['--disable-telemetry', '--disable-update-check'],
  ];
  const options = { env: { ...env, EXTENSIONS_GALLERY: '{}' } };
  execFileSync('node', [...codeServer, '--install-extension', path.join(EDITORS, 'vscode/proxylint.vsix')], options);
  const serve = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-workspace-trust', '--disable-proxy'];
  // In a process group of its own, so that the extension host and the language server end with it.
  server = spawn('node', [...codeServer, ...serve], { ...options, detached: true });
  const [address] = await printed(server, /http:\/\/127\.0\.0\.1:\d+\//);

  browser = await chromium.launch({
    executablePath: execFileSync('which', [process.env.CHROMIUM ?? 'chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  page.setDefaultTimeout(60_000);
  await page.goto(`${address}?folder=${encodeURIComponent(project)}`);
  await page.getByRole('treeitem', { name: /^src/ }).click();
  await page.getByRole('treeitem', { name: /^Orders\.java/ }).dblclick();
});

after(async () => {
  await browser?.close();
  if (server?.exitCode === null) {
    process.kill(-server.pid, 'SIGKILL');
    await once(server, 'exit');
  }
  remove();
});

const code = (text) => page.locator('.editor-instance .view-line', { hasText: text }).first();

function squiggles(count) {
  return page.waitForFunction((n) => document.querySelectorAll('.squiggly-error').length === n, count);
}

async function cursorInCall() {
  await code('audit(item);').getByText('audit').click();
}

test('a finding is underlined, and listed with its related place', async () => {
  await squiggles(1);
  await page.keyboard.press('Control+Shift+M');
  const problems = page.locator('.markers-panel');
  await problems.getByText('SelfInvokedTransaction').waitFor();
  await problems.getByText(/Orders\.java\[Ln 19/).waitFor();
});

test('the hover explains the rule', async () => {
  await code('audit(item);').getByText('audit').hover();
  await page.locator('.monaco-hover').getByText('What happens').waitFor();
  await page.mouse.move(0, 0);
});

test('the link opens the page of the rule', async () => {
  await page.locator('.markers-panel').getByText('SelfInvokedTransaction').click();
  await code(/#\sSelfInvokedTransaction/).waitFor();
  await page.getByRole('tab', { name: /^Orders\.java/ }).click();
  await squiggles(1);
});

test('an unsaved edit is judged, and half-typed code clears nothing', async () => {
  await cursorInCall();
  await page.keyboard.press('End');
  await page.keyboard.type('\naudit(');
  await page.locator('.squiggly-hint').waitFor({ state: 'attached' });
  await squiggles(1);
  await page.keyboard.type('"again");');
  await squiggles(2);
  assert.doesNotMatch(fs.readFileSync(orders, 'utf8'), /again/);
  await page.keyboard.press('Control+Shift+K');
  await squiggles(1);
});

test('a quick fix mends the code', async () => {
  await cursorInCall();
  await page.locator('.lightBulbWidget, [class*=codicon-gutter-lightbulb]').first().waitFor();
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget').getByText('Suppress SelfInvokedTransaction').waitFor();
  if (process.env.SCREENSHOT) {
    await page.screenshot({ path: process.env.SCREENSHOT });
  }
  await page.keyboard.press('Enter');
  await code('self.getObject().audit(item);').waitFor();
  await code('ObjectProvider<Orders>').waitFor();
  await squiggles(0);
  await page.locator('.markers-panel').getByText('No problems have been detected').waitFor();
});

test('a missing Java is named', async () => {
  writeSettings('Machine', { 'proxylint.java.home': path.join(home, 'no-jdk') });
  await page.locator('.notifications-toasts').getByText(/needs Java 17 or newer, but there is no .*no-jdk/).waitFor();
});
