-- Runs inside a headless Neovim that has Orders.java open.
local function lines_marked()
  local lines = {}
  for _, diagnostic in ipairs(vim.diagnostic.get(0)) do
    if diagnostic.code == 'SelfInvokedTransaction' then
      table.insert(lines, (diagnostic.lnum + 1) .. ':' .. (diagnostic.col + 1))
    end
  end
  table.sort(lines)
  return table.concat(lines, ' ')
end

local function expect(step, wanted)
  local came = vim.wait(60000, function() return lines_marked() == wanted end, 50)
  assert(came, step .. ': wanted "' .. wanted .. '", got ' .. vim.inspect(vim.diagnostic.get(0)))
  print('passed: ' .. step .. '\n')
end

local function steps()
  expect('finding', '15:5')

  -- Neovim counts bytes, the server UTF-16 units: the emoji is 4 of one and 2 of the other.
  vim.api.nvim_buf_set_lines(0, 15, 15, true, { '    /* 😀 */ audit("");' })
  expect('unsaved edit', '15:5 16:16')

  vim.api.nvim_buf_set_lines(0, 14, 14, true, { '    if (item.' })
  expect('half-typed code', '16:5 17:16')
  vim.api.nvim_buf_set_lines(0, 14, 15, true, {})
  expect('mended code', '15:5 16:16')

  vim.ui.select = function(items, options, choose)
    choose(vim.tbl_filter(function(item) return options.format_item(item):find('^Suppress') end, items)[1])
  end
  vim.api.nvim_win_set_cursor(0, { 15, 6 })
  vim.lsp.buf.code_action()
  expect('suppression', '17:16')

  -- Neovim 0.7 watches no files, so once the last edit is dealt with, only the poll can see this.
  vim.wait(2500)
  vim.fn.writefile({ 'rules:', '  SelfInvokedTransaction: off' }, 'proxylint.yml')
  expect('file changed outside', '')
end

local ok, failure = pcall(steps)
if not ok then
  print(failure)
end
vim.cmd(ok and 'qall!' or 'cquit!')
