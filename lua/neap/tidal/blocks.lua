-- Cuts Tidal code into blocks, and tells its comments apart without reading the rest.
local lines_of = require("neap.util.text").lines
local count_line_ends = require("neap.util.text").count_line_ends

local blocks = {}

local STOPS_EVERYTHING = { hush = true, panic = true }

---@class neap.TidalBlock
---@field text string
---@field line integer

---@param line string
---@param depth integer how many {- comments are open before it
---@return string code what is outside comments
---@return integer depth after it
function blocks.code_of_line(line, depth)
  local pieces, from, position = {}, 1, 1
  while true do
    position = line:find('[{"-]', position)
    local pair = position and line:sub(position, position + 1)
    local is_over = not pair or depth == 0 and pair == "--"
    if depth == 0 and (is_over or pair == "{-") then
      pieces[#pieces + 1] = line:sub(from, position and position - 1 or #line)
    end
    if is_over then
      return table.concat(pieces, " "), depth
    elseif pair == "{-" or pair == "-}" and depth > 0 then
      depth, position = depth + (pair == "{-" and 1 or -1), position + 2
      from = position
    else
      position = depth == 0 and line:match('^"[^"]*"()', position) or position + 1
    end
  end
end

---@param block neap.TidalBlock
---@return string code without its comments, and with its lines where they were
function blocks.code_of(block)
  local lines, depth = {}, 0
  for line in lines_of(block.text) do
    lines[#lines + 1], depth = blocks.code_of_line(line, depth)
  end
  return table.concat(lines, "\n")
end

---@param block neap.TidalBlock
---@return integer? line where its code begins; nil if it is all comments
function blocks.first_line_of_code(block)
  local before = blocks.code_of(block):match "^(%s*)%S"
  return before and block.line + count_line_ends(before)
end

---Cuts a file at its blank lines, except for those inside a {- comment -} or between `:{` and
---`:}`. Lines that are meant for GHCi itself, such as those two and `:set`, count as blank.
---@param text string
---@return neap.TidalBlock[]
function blocks.split(text)
  local list, lines, number, position, depth = {}, nil, 0, 1, 0
  local last_closer = text:match "^.*()%-}" or 0
  local last_brace, is_braced = text:match "^.*\n():}" or 0, false
  for line in lines_of(text) do
    number, position = number + 1, position + #line + 1
    local command = depth == 0 and line:match "^:([%a{}])"
    is_braced = command == "{" and position <= last_brace or is_braced and command ~= "}"
    line = command and "" or line:gsub("\r$", "")
    local is_enclosed = is_braced and lines and not command
    if line:find "%S" or is_enclosed or depth > 0 and position <= last_closer then
      if not lines then
        lines = {}
        list[#list + 1] = { text = lines, line = number }
      end
      lines[#lines + 1], depth = line, select(2, blocks.code_of_line(line, depth))
    else
      lines, depth = nil, 0
    end
  end
  for _, block in ipairs(list) do
    block.text = table.concat(block.text, "\n")
  end
  return list
end

---People keep a `hush` at the foot of a file, to run by hand when they have finished.
---@param list neap.TidalBlock[]
---@return table<neap.TidalBlock, string> commands those with which the file ends
function blocks.closing_hushes(list)
  local commands = {}
  for i = #list, 1, -1 do
    local code = require("neap.util.text").trim(blocks.code_of(list[i]))
    if STOPS_EVERYTHING[code] then
      commands[list[i]] = code
    elseif code ~= "" then
      return commands
    end
  end
  return {}
end

return blocks
