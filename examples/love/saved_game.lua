-- Keeps a table of strings, numbers, booleans and more such tables in LÖVE's save folder.
local saved_game = {}

local FILE = "saved.lua"

---@param value any
---@return string
local function to_source(value)
  if type(value) == "table" then
    local fields = {}
    for key, field in pairs(value) do
      fields[#fields + 1] = ("[%s] = %s"):format(to_source(key), to_source(field))
    end
    return "{" .. table.concat(fields, ", ") .. "}"
  elseif type(value) == "number" then
    return ("%.17g"):format(value)
  end
  return type(value) == "string" and ("%q"):format(value) or tostring(value)
end

---@param state table
function saved_game.write(state)
  assert(love.filesystem.write(FILE, "return " .. to_source(state)))
end

---@return table
function saved_game.read()
  local text = love.filesystem.read(FILE) or error("nothing has been saved", 0)
  return assert(load(text, FILE, "t", {}))()
end

return saved_game
