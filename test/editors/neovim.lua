-- Uses Neovim's own commands on postage.ts, and prints what they show as JSON.
dofile(arg[1])
vim.cmd('filetype on | edit postage.ts')
local shown = { editor = 'Neovim ' .. tostring(vim.version()) }

local function wait_for(what, is_there)
  assert(vim.wait(30000, is_there, 20), 'Waited in vain for ' .. what)
end

wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
local diagnostic = vim.diagnostic.get(0)[1]
shown.diagnostic = diagnostic.message

vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.col })
vim.lsp.buf.code_action({ apply = true })
wait_for('the fix', function() return #vim.diagnostic.get(0) == 0 end)
shown.fix = vim.fn.getline(diagnostic.lnum + 1)

-- Without a screen there is no menu, so this asks as the menu does.
local typed = '/** See {@link Depot.'
vim.fn.setline(9, typed .. '} */')
vim.api.nvim_win_set_cursor(0, { 9, #typed })
local place = vim.lsp.util.make_position_params(0, 'utf-16')
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', place, 30000))
shown.completion = table.concat(vim.tbl_map(function(item) return item.label end, answer.result.items), ', ')

vim.cmd('edit! rate.ts')
wait_for('the server', function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
vim.lsp.buf.format({ timeout_ms = 30000 })
shown.format = vim.fn.getline(1)

io.write(vim.json.encode(shown))
