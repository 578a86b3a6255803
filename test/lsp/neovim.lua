-- Drives the server from Neovim's own client, and writes what it saw as JSON.
local client = vim.lsp.start_client({ cmd = { "cljfmt", "--lsp" } })
local seen = {}

local function open(name)
  vim.cmd("edit " .. name)
  vim.lsp.buf_attach_client(0, client)
  assert(vim.wait(30000, function() return vim.lsp.get_client_by_id(client).initialized end))
end

local function run()
  open("a.clj")
  vim.api.nvim_win_set_cursor(0, { 2, 0 })
  local marks = vim.api.nvim_create_namespace("test")
  local mark = vim.api.nvim_buf_set_extmark(0, marks, 1, 2, {})
  local format = vim.lsp.buf.format or function(options) vim.lsp.buf.formatting_sync(nil, options.timeout_ms) end
  format({ timeout_ms = 30000 })
  vim.cmd("write")
  seen.cursorLine = vim.api.nvim_win_get_cursor(0)[1]
  seen.mark = vim.api.nvim_buf_get_extmark_by_id(0, marks, mark, {})

  open("broken.clj")
  assert(vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end))
  local diagnostic = vim.diagnostic.get(0)[1]
  seen.diagnostic = { diagnostic.lnum, diagnostic.col, diagnostic.message }
end

local ok, problem = pcall(run)
if not ok then seen.problem = problem end
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
