-- The lines of the LuaLS definitions under types/.
local reserved_names = require "neap.util.reserved_names"
local rows = require "neap.help.rows"

local NOTICE = "-- Written by scripts/generate. Edit the function's row instead."
local OWNERS = { "Pattern", "Frac", "Player" }
local NUMBERS = { number = true, note = true, integer = true, time = true }
local CONSTANTS = {
  number = "number|string",
  note = "number|string",
  integer = "integer|string",
  time = "neap.Time|string",
  boolean = "boolean|number|string",
  word = "string",
}

---@param name string
---@return boolean is_name false for a keyword, such as `end`
local function is_name(name)
  return name == "..." or reserved_names.is_valid(name)
end

---@param param neap.RowParam
---@return string
local function type_of(param)
  local shape = param.shape
  if param.type then
    return param.type
  elseif shape == "fixed" then
    return CONSTANTS[param.reading] or "any"
  elseif shape == "transform" then
    return "neap.Transform|neap.Pattern|table"
  elseif shape == "callback" or shape == "builder" then
    return "function"
  elseif shape == "list" then
    return "(" .. type_of(param.items[1]) .. ")[]"
  elseif shape == "named" then
    return "table<string, " .. type_of(param.items[1]) .. ">"
  elseif shape == "tuple" then
    return "any[]"
  end
  return NUMBERS[param.reading] and "neap.Numbers" or "neap.Patternable"
end

---@param param neap.RowParam
---@return string
local function name_of(param)
  local name = param.name:gsub("[^%w.]", "_")
  return is_name(name) and name or name .. "_"
end

---@param params neap.RowParam[]
---@param result string
---@param is_method boolean
---@return string
local function overload(params, result, is_method)
  local words = { is_method and "self: neap.Pattern" or nil }
  for _, param in ipairs(params) do
    words[#words + 1] = name_of(param) .. (param.optional and "?: " or ": ") .. type_of(param)
  end
  return ("---@overload fun(%s): %s"):format(table.concat(words, ", "), result)
end

---@param params neap.RowParam[]
---@return neap.RowParam[] params with the last one, a list, as plain arguments
local function spread_last(params)
  local spread = {}
  for i = 1, #params - 1 do
    spread[i] = params[i]
  end
  spread[#params] = { name = "...", type = type_of(params[#params].items[1]) }
  return spread
end

---@param row neap.Row
---@return string?
local function result_of(row)
  return row.returns or row.gives_pattern and "neap.Pattern" or row.is_native and "any" or nil
end

---@param row neap.Row
---@param path string such as "neap.fast" or "Pattern:fast"
---@return string
local function declare(row, path)
  local lines = { "", "---" .. row.summary, "---```lua", "---" .. row.example:gsub("\n", "\n---") }
  lines[#lines + 1] = "---```"
  local result, is_method = result_of(row), path:find ":" ~= nil
  if rows.is_value(row) then
    return ("%s\n---@type %s\n%s = nil"):format(table.concat(lines, "\n"), result, path)
  end
  local params, names = row.is_native and is_method and rows.method_params(row) or row.params, {}
  for i, param in ipairs(params) do
    names[i] = name_of(param)
    local mark = param.optional and "?" or ""
    lines[#lines + 1] = ("---@param %s%s %s"):format(names[i], mark, type_of(param))
  end
  lines[#lines + 1] = result and "---@return " .. result
  local last, partial = row.params[#row.params], rows.partial_params(row)
  if last and last.shape == "list" then
    local spread = spread_last(params[#params] == last and params or { last })
    lines[#lines + 1] = overload(spread, result, is_method)
  end
  if partial and not is_method then
    lines[#lines + 1] = overload(partial, "neap.Transform", false)
  end
  lines[#lines + 1] = ("function %s(%s) end"):format(path, table.concat(names, ", "))
  return table.concat(lines, "\n")
end

local members, globals = {}, { "---@meta", NOTICE, "", 'neap = require "neap"' }

---Declares a row in one table under its first name there, and its aliases as copies.
---@param row neap.Row
---@param owner string
---@param names string[]
local function add_members(row, owner, names)
  for i, name in ipairs(names) do
    local field = is_name(name) and "." .. name or ("[%q]"):format(name)
    local path = owner .. (owner == "neap" and "." or ":") .. name
    members[#members + 1] = i == 1 and declare(row, path)
      or ("%s%s = %s.%s"):format(owner, field, owner, names[1])
    if owner == "neap" and is_name(name) and name ~= "import" then
      globals[#globals + 1] = ("%s = neap.%s"):format(name, name)
    end
  end
end

for _, row in ipairs(rows.all) do
  local names = { neap = {}, Pattern = {}, Frac = {}, Player = {} }
  for _, name in ipairs(row.names) do
    table.insert(names[name:match "^(%a+):" or "neap"], name:match "[^:]*$")
  end
  names.Pattern = row.is_native and not rows.is_value(row) and names.neap or names.Pattern
  add_members(row, "neap", names.neap)
  for _, owner in ipairs(OWNERS) do
    add_members(row, owner, names[owner])
  end
end

local module, is_declared = { "---@meta neap", NOTICE }, {}

---Declares each class and alias that the text mentions, without its private fields.
---@param text string
local function add_types(text)
  for name in text:gmatch "neap%.%u%w*" do
    if rows.types[name] and not is_declared[name] then
      is_declared[name] = true
      module[#module + 1] = ""
      local first = #module
      for _, line in ipairs(rows.types[name]) do
        module[#module + 1] = not line:find "^@field package" and "---" .. line or nil
      end
      for _, owner in ipairs(OWNERS) do
        module[#module + 1] = name == "neap." .. owner and ("local %s = {}"):format(owner) or nil
      end
      add_types(table.concat(module, "\n", first))
    end
  end
end

add_types(table.concat(members, "\n"))
module[#module + 1] = "\n---@class neap\n---@field _VERSION string\nlocal neap = {}"
module[#module + 1] = table.concat(members, "\n")
module[#module + 1] = "\nreturn neap"

return { ["types/neap.lua"] = module, ["types/globals.lua"] = globals }
