-- Lights the words that are sounding.
--
-- neap says where a word stood when its block was sent. So at that moment each run of letters and
-- digits gets an extmark, its anchor, which follows the edits that are made since.
local api = vim.api

local lights = {}

local ANCHORS = api.nvim_create_namespace "neap.anchors"
local LIGHTS = api.nvim_create_namespace "neap.lights"
local RUN = "()[%w\128-\255]+()"
-- A light goes out a little early, so that a repeated word blinks.
local GAP_SECONDS, MIN_SECONDS, MAX_SECONDS = 0.03, 0.04, 3600

---@class neap.nvim.Anchor
---@field mark integer
---@field from integer its first column when it was sent
---@field to integer and its last

---@type table<integer, neap.nvim.Block|{ anchors: neap.nvim.Anchor[][] }> by id
local sent = {}
---@type table<string, { buffer: integer, mark: integer }>
local lit = {}

---@param buffer integer
---@param row integer from 0
---@return table<string, integer> marks by their columns, so that a block sent again adds none
local function anchors_on(buffer, row)
  local marks, from, to = {}, { row, 0 }, { row, -1 }
  local found = api.nvim_buf_get_extmarks(buffer, ANCHORS, from, to, { details = true })
  for _, mark in ipairs(found) do
    if mark[4].end_row == row then
      marks[mark[3] .. " " .. mark[4].end_col] = mark[1]
    end
  end
  return marks
end

---@param id integer of its request
---@param block neap.nvim.Block
function lights.anchor(id, block)
  block.anchors, sent[id] = {}, block
  for i, line in ipairs(block.lines) do
    local row, anchors = block.first + i - 2, {}
    local existing = anchors_on(block.buffer, row)
    for from, after in line:gmatch(RUN) do
      local mark = existing[(from - 1) .. " " .. (after - 1)]
        or api.nvim_buf_set_extmark(block.buffer, ANCHORS, row, from - 1, { end_col = after - 1 })
      anchors[#anchors + 1] = { mark = mark, from = from, to = after - 1 }
    end
    block.anchors[i] = anchors
  end
end

---@param block neap.nvim.Block
---@param word table
---@return integer? row where the word is now, from 0; nil if it has been changed
---@return integer? column likewise
---@return string? text
local function find(block, word)
  local index = word.line - block.first + 1
  local line = block.lines[index]
  local last = word.end_line == word.line and word.end_column or #line
  for _, anchor in ipairs(block.anchors[index]) do
    if anchor.to >= word.column and anchor.from <= last then
      local at = api.nvim_buf_get_extmark_by_id(block.buffer, ANCHORS, anchor.mark, {})
      local now = at[1] and api.nvim_buf_get_lines(block.buffer, at[1], at[1] + 1, false)[1]
      local column, text = now and at[2] + word.column - anchor.from, line:sub(word.column, last)
      if now and column >= 0 and now:sub(column + 1, column + #text) == text then
        return at[1], column, text
      end
    end
  end
end

---@param key string
local function put_out(key)
  local light = lit[key]
  if light and api.nvim_buf_is_loaded(light.buffer) then
    api.nvim_buf_del_extmark(light.buffer, LIGHTS, light.mark)
  end
  lit[key] = nil
end

---@param block neap.nvim.Block
---@param word table
---@param seconds number
local function light_word(block, word, seconds)
  local row, column, text = find(block, word)
  if not row then
    return
  end
  local style = { end_col = column + #text, hl_group = "NeapSounding" }
  local mark = api.nvim_buf_set_extmark(block.buffer, LIGHTS, row, column, style)
  local key, light = block.buffer .. " " .. mark, { buffer = block.buffer, mark = mark }
  lit[key] = light
  vim.defer_fn(function()
    if lit[key] == light then
      put_out(key)
    end
  end, math.ceil(seconds * 1000))
end

---@param sound { duration: number, words: table[] }
function lights.show(sound)
  local seconds = math.min(math.max(sound.duration - GAP_SECONDS, MIN_SECONDS), MAX_SECONDS)
  for _, word in ipairs(sound.words) do
    local block = sent[word.id]
    if block and api.nvim_buf_is_loaded(block.buffer) then
      light_word(block, word, seconds)
    end
  end
end

function lights.clear()
  for key in pairs(lit) do
    put_out(key)
  end
end

---When the program has ended, none of the blocks can sound again.
function lights.forget()
  lights.clear()
  for _, buffer in ipairs(api.nvim_list_bufs()) do
    api.nvim_buf_clear_namespace(buffer, ANCHORS, 0, -1)
  end
  sent = {}
end

return lights
