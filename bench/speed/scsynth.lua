-- SuperCollider's synth definitions (version 2) and offline scores, as bytes, so that its language
-- is not needed.
local scsynth = { SCALAR = 0, AUDIO = 2 }

---@class bench.Unit
---@field name string
---@field rate integer
---@field outputs integer
---@field special? integer which operator it is
---@field [integer] number|integer[] an input: a constant, or a unit and its output, both from 0

---@param unit bench.Unit
---@param constants string[] is added to
---@return string
local function unit_bytes(unit, constants)
  local bytes = (">s1bi4i4i2"):pack(unit.name, unit.rate, #unit, unit.outputs, unit.special or 0)
  for _, input in ipairs(unit) do
    if type(input) == "number" then
      constants[#constants + 1] = (">f"):pack(input)
      input = { -1, #constants - 1 }
    end
    bytes = bytes .. (">i4i4"):pack(input[1], input[2])
  end
  return bytes .. string.char(unit.rate):rep(unit.outputs)
end

---@param name string
---@param parameters integer how many; they have numbers, and no names
---@param units bench.Unit[]
---@return { blob: string }
function scsynth.definition(name, parameters, units)
  local constants, graph = {}, {}
  for i, unit in ipairs(units) do
    graph[i] = unit_bytes(unit, constants)
  end
  local parts = {
    (">c4i4i2s1"):pack("SCgf", 2, 1, name),
    (">i4"):pack(#constants) .. table.concat(constants),
    (">i4"):pack(parameters) .. (">f"):pack(0):rep(parameters) .. (">i4"):pack(0),
    (">i4"):pack(#graph) .. table.concat(graph),
    (">i2"):pack(0), -- variants
  }
  return { blob = table.concat(parts) }
end

---@param bytes string
---@return string
local function padded(bytes)
  return bytes .. ("\0"):rep(-#bytes % 4)
end

---One entry of a score: an OSC bundle of one message, after its size.
---@param seconds number
---@param path string
---@param ... string|number|{ blob: string }
---@return string
function scsynth.at(seconds, path, ...)
  local tags, data = ",", ""
  for _, value in ipairs { ... } do
    if type(value) == "table" then
      tags, data = tags .. "b", data .. padded((">s4"):pack(value.blob))
    elseif type(value) == "string" then
      tags, data = tags .. "s", data .. padded(value .. "\0")
    else
      local is_whole = math.type(value) == "integer"
      tags = tags .. (is_whole and "i" or "f")
      data = data .. (is_whole and ">i4" or ">f"):pack(value)
    end
  end
  local message = padded(path .. "\0") .. padded(tags .. "\0") .. data
  return (">s4"):pack((">zi8s4"):pack("#bundle", math.floor(seconds * 2 ^ 32), message))
end

return scsynth
