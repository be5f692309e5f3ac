// Starts the bundled language server, and starts it again when its settings change.
'use strict';
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const vscode = require('vscode');
const { LanguageClient } = require('vscode-languageclient/node');
const { findJava } = require('./java');

const FILES = [
  { scheme: 'file', language: 'java' },
  { scheme: 'file', pattern: '**/*.{xml,gradle,kts,toml,properties,yml,yaml}' },
];

let client;
let turn = Promise.resolve();

function activate(context) {
  const outputChannel = vscode.window.createOutputChannel('proxylint');
  const restart = () => (turn = turn.then(stop).then(() => start(context, outputChannel)));
  context.subscriptions.push(
    outputChannel,
    vscode.commands.registerCommand('proxylint.restart', restart),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('proxylint.java')) {
        restart();
      }
    }),
  );
  return restart();
}

async function start(context, outputChannel) {
  const settings = vscode.workspace.getConfiguration('proxylint.java');
  let command;
  try {
    const chosen = settings.get('home').replace(/^~(?=[/\\])/, os.homedir());
    command = await findJava(chosen, javaHomes(), process.env.PATH ?? '');
  } catch (error) {
    offerSettings(error.message);
    return;
  }
  const jar = context.asAbsolutePath('server/proxylint.jar');
  const args = [...settings.get('options'), '-jar', jar, 'lsp'];
  client = new LanguageClient('proxylint', { command, args }, { documentSelector: FILES, outputChannel });
  // The client shows a failed start itself.
  await client.start().catch(() => {});
}

async function stop() {
  const running = client;
  client = undefined;
  // This fails only if the server is gone already.
  await running?.dispose().catch(() => {});
}

async function offerSettings(message) {
  if (await vscode.window.showErrorMessage(message, 'Open settings')) {
    vscode.commands.executeCommand('workbench.action.openSettings', 'proxylint.java.home');
  }
}

/** The environment's Java, then the ones of Red Hat's Java extension, which most users have. */
function javaHomes() {
  // Only the user's own setting: a project must not choose the program that is run.
  const set = vscode.workspace.getConfiguration('java.jdt.ls.java').inspect('home')?.globalValue;
  const extension = vscode.extensions.getExtension('redhat.java');
  const folder = extension && path.join(extension.extensionPath, 'jre');
  const bundled = folder && fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return [process.env.JAVA_HOME, process.env.JDK_HOME, set, ...bundled.map((name) => path.join(folder, name))];
}

module.exports = { activate, deactivate: () => turn.then(stop) };
