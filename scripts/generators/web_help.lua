-- The help of the web page's editor, as JSON: an entry for each function row.
local rows = require "neap.help.rows"

---@param text string
---@return string
local function quote(text)
  return '"' .. text:gsub('[%c"\\]', function(c)
    return ("\\u%04x"):format(c:byte())
  end) .. '"'
end

---@param words string[]
---@return string
local function list(words)
  local quoted = {}
  for i, word in ipairs(words) do
    quoted[i] = quote(word)
  end
  return "[" .. table.concat(quoted, ",") .. "]"
end

---@param row neap.Row
---@return string[] functions its global names
---@return string[] methods its names as a pattern's method
local function names_of(row)
  local functions, methods = {}, {}
  for _, name in ipairs(row.names) do
    functions[#functions + 1] = name:match "^[%a_][%w_]*$"
    methods[#methods + 1] = name:match "^Pattern:(.*)"
  end
  return functions, row.is_native and not rows.is_value(row) and functions or methods
end

---@param row neap.Row
---@return string form such as "fast factor p"
local function tidal_form(row)
  local words = { row.name }
  for _, param in ipairs(row.params) do
    local word = param.shape == "list" and "[" .. param.name .. "]" or param.name
    words[#words + 1] = not param.optional and word or nil
  end
  return table.concat(words, " ")
end

local ENTRY = '{"functions":%s,"methods":%s,"forms":%s,"tidal":%s,"summary":%s,"example":%s}'
local entries = {}
for _, row in ipairs(rows.all) do
  local functions, methods = names_of(row)
  if #functions + #methods > 0 then
    entries[#entries + 1] = ENTRY:format(list(functions), list(methods), list(rows.forms(row)),
      quote(tidal_form(row)), quote(row.summary), quote(row.example))
  end
end
return "[" .. table.concat(entries, ",\n") .. "]\n"
