-- Everything public, from the tables of functions and commands, and from
-- the comments of the Lua files.
local comments = require "neap.help.comments"
local core = require "neap.core"

---@class neap.RowParam
---@field name string
---@field optional boolean
---@field type? string in a row from Lua; one from C has the next three
---@field shape? string
---@field reading? string
---@field items? neap.RowParam[]

---@class neap.Row
---@field name string
---@field names string[] the name and its aliases; a method is written "Player:now"
---@field family string
---@field summary string
---@field example string
---@field params neap.RowParam[]
---@field returns? string
---@field is_native? boolean it is from the function table
---@field gives_pattern? boolean
---@field self_first? boolean

---@class neap.Family
---@field title string
---@field rows neap.Row[]

local rows = { all = {}, families = {}, by_name = {} }

local lua_rows
lua_rows, rows.types = comments.read()

---@param title string in any case
---@return neap.Family?
function rows.family(title)
  for _, family in ipairs(rows.families) do
    if family.title:lower() == title:lower() then
      return family
    end
  end
end

---@param row neap.Row
local function add(row)
  if not rows.family(row.family) then
    table.insert(rows.families, { title = row.family, rows = {} })
  end
  table.insert(rows.family(row.family).rows, row)
  table.insert(rows.all, row)
  for _, name in ipairs(row.names) do
    rows.by_name[name] = row
  end
end

for _, row in ipairs(core.catalogue()) do
  row.is_native, row.names = true, row.aliases
  table.insert(row.names, 1, row.name)
  add(row)
end
for _, row in ipairs(core.commands()) do
  local names = row.is_method_only and {} or row.names
  for i = 1, #row.names do
    names[#names + 1] = "Player:" .. row.names[i]
  end
  row.name, row.names = names[1], names
  add(row)
end
for _, row in ipairs(lua_rows) do
  add(row)
end

---@param row neap.Row
---@return boolean is_value whether the name stands for a value, as `sine` does
function rows.is_value(row)
  return row.is_native == true and #row.params == 0
end

---@param params neap.RowParam[]
---@param position integer
---@return neap.RowParam[]
local function without(params, position)
  local rest = {}
  for i, param in ipairs(params) do
    rest[#rest + 1] = i ~= position and param or nil
  end
  return rest
end

---@param row neap.Row
---@return integer? position
local function subject_of(row)
  for i, param in ipairs(row.params) do
    if param.shape == "subject" then
      return i
    end
  end
end

---@param row neap.Row from the function table
---@return neap.RowParam[] params those in the brackets of its method form
---@return neap.RowParam? receiver the one before the colon
function rows.method_params(row)
  local position = not row.self_first and subject_of(row) or 1
  return without(row.params, position), row.params[position]
end

---@param row neap.Row
---@return neap.RowParam[]? params those of its partial form, if it has one
function rows.partial_params(row)
  local position, params = subject_of(row), {}
  if not position or row.params[position].optional then
    return nil
  end
  for _, param in ipairs(without(row.params, position)) do
    params[#params + 1] = not param.optional and param or nil
  end
  return #params > 0 and params or nil
end

---@param params neap.RowParam[]
---@return string
local function show_params(params)
  local text = ""
  for i, param in ipairs(params) do
    local word = param.name
    if param.shape == "list" or param.shape == "named" then
      local item = param.items[1]
      word = item.shape == "tuple" and "{" .. show_params(item.items) .. "}, ..." or word .. "..."
      word = param.shape == "named" and "{name = " .. item.name .. ", ...}" or "{" .. word .. "}"
    end
    word = (i > 1 and ", " or "") .. word
    text = text .. (param.optional and "[" .. word .. "]" or word)
  end
  return text
end

---@param row neap.Row
---@return string[] forms such as "fast(factor, p)" and "p:fast(factor)"
function rows.forms(row)
  if rows.is_value(row) then
    return { row.name }
  end
  local name = row.name:gsub("^Pattern:", "p:"):gsub("^%u%a+:", string.lower)
  local forms = { ("%s(%s)"):format(name, show_params(row.params)) }
  if subject_of(row) or row.self_first then
    local params, receiver = rows.method_params(row)
    forms[2] = ("%s:%s(%s)"):format(receiver.name, name, show_params(params))
  elseif rows.by_name["Player:" .. name] == row then
    forms[2] = "player:" .. forms[1]
  end
  return forms
end

---@param row neap.Row
---@return string[] names its other names, leaving out those that only repeat one as a method
function rows.aliases(row)
  local aliases = {}
  for i = 2, #row.names do
    local method = row.names[i]:match ":(.*)"
    aliases[#aliases + 1] = rows.by_name[method or ""] ~= row and row.names[i] or nil
  end
  return aliases
end

return rows
