-- Run by neovim_spec.lua in a headless Neovim. Prints what the plugin shows, a line for each step.
local api = vim.api

local PATIENCE_MILLISECONDS = 20000

local function wait_for(condition)
  assert(vim.wait(PATIENCE_MILLISECONDS, condition, 2), "waited in vain")
end

local function edit(name, lines)
  vim.cmd("hide edit " .. name)
  api.nvim_buf_set_lines(0, 0, -1, true, lines)
end

local function send(line)
  api.nvim_win_set_cursor(0, { line, 0 })
  vim.cmd "NeapSend"
end

-- "2:6 bd, 3:5 0"
local function lit()
  local words, namespace = {}, api.nvim_create_namespace "neap.lights"
  for i, mark in ipairs(api.nvim_buf_get_extmarks(0, namespace, 0, -1, { details = true })) do
    local text = vim.fn.getline(mark[2] + 1):sub(mark[3] + 1, mark[4].end_col)
    words[i] = ("%d:%d %s"):format(mark[2] + 1, mark[3] + 1, text)
  end
  return table.concat(words, ", ")
end

-- Prints each word that is lit, until there have been so many.
local function print_lit(count)
  local seen = {}
  wait_for(function()
    for word in lit():gmatch "%d+:[^,]+" do
      seen[word] = true
    end
    return vim.tbl_count(seen) >= count
  end)
  io.write(table.concat(vim.fn.sort(vim.tbl_keys(seen)), ", "), "\n")
end

local function hush()
  vim.cmd "NeapHush"
  edit("quiet.lua", { "error 'quiet'" })
  send(1)
  wait_for(function() return vim.diagnostic.get(0)[1] end)
end

local function print_diagnostic()
  wait_for(function() return vim.diagnostic.get(0)[1] end)
  local found = vim.diagnostic.get(0)[1]
  io.write(("%d:%d %s\n"):format(found.lnum + 1, found.col + 1, found.message:match "[^\n]*"))
end

local function play_lua()
  edit("song.lua", {
    'unused = s"bd sn"', "", "setcps(8)", 'd1(s"bd sn" -- é', '  :n"<0 -1>")', "", "print(6 * 7)",
    'd2(s"hh ]")',
  })
  send(4)
  print_lit(4)

  api.nvim_buf_set_text(0, 3, 5, 3, 5, { "é " })
  api.nvim_buf_set_text(0, 4, 6, 4, 7, { "7" })
  api.nvim_buf_set_lines(0, 0, 0, true, { "" })
  require("neap.lights").clear() -- those that were lit before the edits
  print_lit(3)

  send(8)
  print_diagnostic()
  io.write(vim.fn.getbufline("neap://output", 1)[1], "\n")
end

local function play_tidal()
  edit("song.tidal", { "-- a comment", 'd1 $ s "cp cp"', "", 'd2 $ s "bd"', "  # nope 1" })
  send(1)
  print_lit(2)
  vim.cmd "4,5NeapSend"
  print_diagnostic()
end

local ok, problem = pcall(function()
  require("neap").setup { command = { os.getenv "NEAP_PROGRAM" or "build/neap", "--out", "none" } }
  play_lua()
  hush()
  play_tidal()
  io.write(vim.fn.jobpid(vim.tbl_filter(function(channel)
    return channel.stream == "job"
  end, api.nvim_list_chans())[1].id), "\n")
end)
io.write(ok and "" or problem)
vim.cmd "qall!"
