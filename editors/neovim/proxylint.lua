-- proxylint for Neovim 0.7 and later. Copy this file to ~/.config/nvim/plugin/.
local clients = {}

-- The outermost build within the repository, so that all its modules share one server.
local function project_root(file)
  local root
  local folder, below = vim.fn.fnamemodify(file, ':p:h'), nil
  while folder ~= below do
    for _, name in ipairs({ 'pom.xml', 'build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts' }) do
      if vim.fn.filereadable(folder .. '/' .. name) == 1 then
        root = folder
      end
    end
    if vim.fn.getftype(folder .. '/.git') ~= '' then
      break
    end
    folder, below = vim.fn.fnamemodify(folder, ':h'), folder
  end
  return root
end

local function start(root, buffer)
  local jar = vim.fn.expand(vim.g.proxylint_jar or '~/.proxylint/proxylint.jar')
  if vim.fn.filereadable(jar) == 0 then
    vim.notify('proxylint: there is no ' .. jar .. '. Copy the jar there, or set g:proxylint_jar.', vim.log.levels.WARN)
    return nil
  end
  local config = {
    name = 'proxylint',
    cmd = { 'java', '-Xmx512m', '-XX:+UseSerialGC', '-jar', jar, 'lsp' },
    root_dir = root,
  }
  return vim.lsp.start and vim.lsp.start(config, { bufnr = buffer }) or vim.lsp.start_client(config)
end

vim.api.nvim_create_autocmd('FileType', {
  pattern = { 'java', 'xml', 'groovy', 'kotlin', 'toml', 'jproperties', 'yaml' },
  callback = function(event)
    local root = project_root(vim.api.nvim_buf_get_name(event.buf))
    local key = root or ''
    local running = clients[key] and vim.lsp.get_client_by_id(clients[key])
    if not running then
      -- Other kinds of file join a server, but only Java starts one.
      clients[key] = event.match == 'java' and start(root, event.buf) or nil
    end
    if clients[key] then
      vim.lsp.buf_attach_client(event.buf, clients[key])
    end
  end,
})
