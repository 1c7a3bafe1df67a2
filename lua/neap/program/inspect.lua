-- Shows a result in the REPL: as `tostring` does, but with the contents of tables.
local MOST_DEPTH, MOST_ITEMS, LINE_WIDTH = 4, 100, 80

local show

---@param value any
---@return boolean
local function is_plain_table(value)
  local meta = getmetatable(value)
  return type(value) == "table" and not (type(meta) == "table" and meta.__tostring)
end

---@param t table
---@param depth integer
---@return string[] items the list part in order, then the rest by name
local function show_items(t, depth)
  local items, named = {}, {}
  for i, value in ipairs(t) do
    items[i] = show(value, depth)
  end
  for key, value in pairs(t) do
    if not items[key] then
      local is_name = type(key) == "string" and key:match("^[%a_][%w_]*$")
      local name = is_name and key or "[" .. show(key, depth) .. "]"
      named[#named + 1] = name .. " = " .. show(value, depth)
    end
  end
  table.sort(named)
  return table.move(named, 1, #named, #items + 1, items)
end

---@param t table
---@param depth integer
---@return string
local function show_table(t, depth)
  local items = show_items(t, depth + 1)
  local count = math.min(#items, MOST_ITEMS + 1)
  if #items > count then
    items[count] = ("... %d more"):format(#items - MOST_ITEMS)
  end
  local line = table.concat(items, ", ", 1, count)
  if #line <= LINE_WIDTH and not line:find("\n") then
    return "{" .. line .. "}"
  end
  return "{\n  " .. table.concat(items, ",\n", 1, count):gsub("\n", "\n  ") .. "\n}"
end

---@param value any
---@param depth integer
---@return string
function show(value, depth)
  if is_plain_table(value) then
    return depth < MOST_DEPTH and show_table(value, depth) or "{...}"
  elseif type(value) == "string" and depth > 0 then
    return (("%q"):format(value):gsub("\n", "n"))
  end
  return tostring(value)
end

---@param value any
---@return string
return function(value)
  return show(value, 0)
end
