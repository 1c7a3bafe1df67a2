-- Shows a result in the REPL: as `tostring` does, but with the contents of tables.
local MAX_DEPTH, MAX_ITEMS, LINE_WIDTH = 4, 100, 80
local MAX_ITEMS_IN_ALL = 10000 -- tables that share their parts can have a hundred million

local show
local items_left = 0

---@param value any
---@return boolean
local function is_plain_table(value)
  local meta = getmetatable(value)
  return type(value) == "table" and not (type(meta) == "table" and meta.__tostring)
end

---@param t table
---@return { label: string, value: any }[] fields the list part in order, then the rest by name
local function fields_of(t)
  local fields, named = {}, {}
  while rawget(t, #fields + 1) ~= nil do
    fields[#fields + 1] = { label = "", value = t[#fields + 1] }
  end
  for key, value in next, t do
    if not fields[key] then
      local is_name = type(key) == "string" and key:match("^[%a_][%w_]*$")
      local name = is_name and key or "[" .. show(key, MAX_DEPTH) .. "]"
      named[#named + 1] = { label = name .. " = ", value = value }
    end
  end
  table.sort(named, function(a, b) return a.label < b.label end)
  return table.move(named, 1, #named, #fields + 1, fields)
end

---@param t table
---@param depth integer
---@return string
local function show_table(t, depth)
  local fields, items = fields_of(t), {}
  items_left = items_left - #fields
  for i = 1, math.min(#fields, MAX_ITEMS) do
    items[i] = fields[i].label .. show(fields[i].value, depth + 1)
  end
  items[#items + 1] = #fields > #items and ("... %d more"):format(#fields - #items) or nil
  local line = table.concat(items, ", ")
  if #line <= LINE_WIDTH and not line:find("\n") then
    return "{" .. line .. "}"
  end
  return "{\n  " .. table.concat(items, ",\n"):gsub("\n", "\n  ") .. "\n}"
end

---@param value any
---@param depth integer
---@return string
function show(value, depth)
  if is_plain_table(value) then
    return depth < MAX_DEPTH and items_left > 0 and show_table(value, depth) or "{...}"
  elseif type(value) == "string" and depth > 0 then
    return (("%q"):format(value):gsub("\n", "n"))
  end
  return tostring(value)
end

---@param value any
---@return string
return function(value)
  items_left = MAX_ITEMS_IN_ALL
  return show(value, 0)
end
